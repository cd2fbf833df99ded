// Makes sure that the browser tests have a Chromium.
import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { findChromium, installDebianPackage, run } from './programs.js';

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

const found = findChromium();
if (found && !existsSync(found)) {
  fail(`CHROMIUM_PATH names ${found}, which does not exist. Correct it or unset it.`);
}

const isReady =
  found ||
  existsSync(chromium.executablePath()) ||
  installDebianPackage('chromium-headless-shell') ||
  installDebianPackage('chromium') ||
  run('npx playwright install chromium');

if (!isReady) {
  fail(
    'The browser tests need Chromium, and it could not be installed.\n' +
      'Install Chromium or Chrome, then run: CHROMIUM_PATH=/path/to/chromium npm test',
  );
}
