import { launch } from 'puppeteer-core';

/** @type {import('./engines.mjs').StartEngine} */
export async function startFirefox({ folder, proxyPort }) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: process.env.TAGSCOPE_FIREFOX ?? '/usr/bin/firefox-esr',
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: {
      'browser.download.folderList': 2,
      'browser.download.dir': folder,
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
    },
  });
  const page = await browser.newPage();
  const find = (xpath) => page.waitForSelector(`::-p-xpath(${xpath})`);
  return {
    visit: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    click: async (xpath) => (await find(xpath)).click(),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: async (xpath, text) => (await find(xpath)).type(text),
    chooseFile: async (xpath, path) => (await find(xpath)).uploadFile(path),
    screenshot: () => page.screenshot(),
    stop: () => browser.close(),
  };
}
