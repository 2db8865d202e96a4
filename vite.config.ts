import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import packageJson from './package.json' with { type: 'json' };

/** CodeMirror needs inline styles. A drawn page inherits this policy, and needs those and `data:` addresses. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  'font-src data:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In a meta tag, so that it holds on any static host. The development server needs inline scripts, and goes without. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace('<title>', `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
};

const offline = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  manifest: {
    name: 'Tagscope',
    short_name: 'Tagscope',
    description: 'An HTML inspector that runs in the browser',
    theme_color: '#1f5fbf',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*.{js,css,html}'],
    clientsClaim: true,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    // For tabs that still run the version before; see app/workspace/offline.ts.
    runtimeCaching: [{ urlPattern: /\/assets\//, handler: 'CacheFirst', options: { cacheName: 'tagscope-old-files' } }],
  },
});

const site: UserConfig = {
  base: './',
  plugins: [react(), contentSecurityPolicy, offline],
  worker: {
    format: 'es',
    // WebKit runs a worker's entry a second time if a chunk imports it, so what they share goes in a chunk of its own.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [{ name: 'worker', tags: ['$initial'], test: (id) => !id.endsWith('app/worker/main.ts') }],
        },
      },
    },
  },
  build: { outDir: 'dist/app', modulePreload: { polyfill: false }, chunkSizeWarningLimit: 1000 },
};

const launcher: UserConfig = {
  publicDir: false,
  // The command brings its own copy of whatever is no dependency of the library.
  ssr: { noExternal: true, external: Object.keys(packageJson.dependencies) },
  build: {
    outDir: 'dist/launcher',
    target: 'node20',
    rolldownOptions: {
      input: ['app/cli/cli.ts', 'app/cli/check/thread.ts'],
      // All in one folder, so that any chunk finds the thread's script beside itself.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? launcher : site));
