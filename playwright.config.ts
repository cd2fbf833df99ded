import { defineConfig } from '@playwright/test';
import { findChromium } from './.ci/programs.js';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // A second try tells a busy machine from a fault. The report still names a test that needed it.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    // Only the tests of offline use want a service worker between them and the server.
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium() },
  },
});
