import { defineConfig } from '@playwright/test';
import { browserArguments, findBrowser } from './scripts/support/browser.ts';

export default defineConfig({
  testDir: 'tests/e2e',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  reporter: 'list',
  forbidOnly: true,
  // Port 0 and the captured address let several checkouts test at once.
  webServer: {
    command: 'node lib/biaoda.js serve --port 0',
    wait: { stdout: /(?<playwright_test_base_url>http:\S+)/ },
  },
  use: { launchOptions: { executablePath: await findBrowser(), args: browserArguments } },
});
