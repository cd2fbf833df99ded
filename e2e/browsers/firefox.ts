// Debian's Firefox, over WebDriver BiDi. Playwright drives only its own build.
import { launch } from 'puppeteer-core';
import { PATIENCE_MS, type Browser } from './browser.ts';

/** Without names to look up, and with its own services off, it reaches only this machine. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'app.normandy.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'media.gmp-manager.updateEnabled': false,
};

export async function startFirefox(executablePath: string): Promise<Browser> {
  const firefox = await launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: OFFLINE,
    defaultViewport: { width: 1440, height: 900 },
    timeout: 2 * PATIENCE_MS,
  });
  const page = await firefox.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  return {
    goto: (address) => page.goto(address),
    reload: () => page.reload(),
    click: async (path) => (await page.waitForSelector(`xpath/${path}`))!.click(),
    type: (text) => page.keyboard.type(text),
    run: (script, ...args) => page.evaluate(script, ...args),
    close: () => firefox.close(),
  };
}
