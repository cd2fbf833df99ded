import { defineConfig } from '@playwright/test';
import { findChromium } from './.ci/programs.js';

export default defineConfig({
  testDir: 'e2e',
  // Its *.test.ts files try the built package without a browser, under Vitest.
  testMatch: '*.spec.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: '100%',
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
