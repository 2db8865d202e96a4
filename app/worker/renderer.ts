/* A chunk of its own, loaded with the first text: see `rendererOnDemand` in vite.config.ts. */

export { Renderer } from '../../core/index.ts';
