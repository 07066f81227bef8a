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
  workers: 2,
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
      args: [
        // Each frame and each request would otherwise pass through one more process.
        '--disable-gpu',
        '--in-process-gpu',
        '--enable-features=NetworkServiceInProcess2',
        // Most workers end before optimising their code has paid, and no core is free to collect garbage on the side.
        '--js-flags=--invocation-count-for-maglev=3000 --invocation-count-for-turbofan=30000 --single-threaded-gc --min-semi-space-size=16',
      ],
    },
  },
  webServer: {
    command: `node --import tsx e2e/serve.ts "${site}" ${subPath} ${port}`,
    url: baseURL,
  },
});
