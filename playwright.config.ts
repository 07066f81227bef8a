import { defineConfig } from '@playwright/test';
import { PATIENCE_MILLISECONDS } from './e2e/expect';

const port = Number(process.env.AXIAL_E2E_PORT ?? 4817);
const site = process.env.AXIAL_E2E_DIR ?? 'dist/web';
const subPath = '/some/sub/path/';
const baseURL = `http://127.0.0.1:${port}${subPath}`;

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${port}`,
  timeout: 180_000,
  expect: { timeout: PATIENCE_MILLISECONDS },
  // A journey idles between its polls, so it takes three to keep two cores busy.
  workers: 3,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    actionTimeout: PATIENCE_MILLISECONDS,
    viewport: { width: 1280, height: 900 },
    // Without a graphics card, drawing an animation takes the cores from the page's workers.
    contextOptions: { reducedMotion: 'reduce' },
    // The offline cache fetches the whole site, so only the journeys that need it allow it.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: process.env.AXIAL_BROWSER || undefined,
      // Each frame and each request would otherwise pass through one more process.
      args: ['--disable-gpu', '--in-process-gpu', '--enable-features=NetworkServiceInProcess2'],
    },
  },
  webServer: {
    command: `node --import tsx e2e/serve.ts "${site}" ${subPath} ${port}`,
    url: baseURL,
  },
});
