import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { serve } from '../support/launch.mjs';
import { until } from './until.mjs';

/**
 * WebKitGTK's MiniBrowser on a virtual display. The few WebDriver commands that we need are plain HTTP.
 * @type {import('./engines.mjs').StartEngine}
 */
export async function startWebKit({ folder, proxyPort }) {
  const { port, stop: freePort } = await serve();
  freePort();
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1440x960x24', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: folder },
  });
  await once(driver, 'spawn');
  // The whole group: the display, the driver and the browser.
  const stop = () => process.kill(-driver.pid);

  async function send(path, body) {
    const options = body && { method: 'POST', body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, options)).json();
    if (value?.error) throw new Error(`WebKit: ${value.error} ${value.message} (${path} ${options?.body})`);
    return value;
  }

  try {
    await until(() => send('/status'));
    const proxy = `127.0.0.1:${proxyPort}`;
    const alwaysMatch = {
      proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
      timeouts: { implicit: 30_000 },
    };
    const { sessionId } = await send('/session', { capabilities: { alwaysMatch } });
    const command = (path, body) => send(`/session/${sessionId}/${path}`, body);
    async function onElement(xpath, action, body) {
      const [id] = Object.values(await command('element', { using: 'xpath', value: xpath }));
      await command(`element/${id}/${action}`, body);
    }
    await command('window/rect', { width: 1440, height: 960 });
    return {
      visit: (url) => command('url', { url }),
      reload: () => command('refresh', {}),
      evaluate: (script, ...args) => command('execute/sync', { script: `return (${script})(...arguments)`, args }),
      click: (xpath) => onElement(xpath, 'click', {}),
      clickAt(x, y) {
        const actions = [
          { type: 'pointerMove', x, y },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ];
        return command('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
      },
      type: (xpath, text) => onElement(xpath, 'value', { text }),
      chooseFile: (xpath, text) => onElement(xpath, 'value', { text }),
      screenshot: async () => Buffer.from(await command('screenshot'), 'base64'),
      stop,
    };
  } catch (error) {
    stop();
    throw error;
  }
}
