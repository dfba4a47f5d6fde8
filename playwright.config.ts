import { defineConfig } from '@playwright/test';
import { findChromium } from './e2e/harness/chromium';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  globalSetup: './e2e/harness/global-setup.ts',
  workers: 2,
  projects: [
    // The journeys share one demo, and take turns. The other projects have portals of their own, and run beside them.
    {
      name: 'journeys',
      testIgnore: ['startup.spec.ts', 'uninsured.spec.ts', 'every-page.spec.ts'],
      workers: 1,
    },
    { name: 'every-page', testMatch: 'every-page.spec.ts', workers: 1 },
    { name: 'start-up', testMatch: 'startup.spec.ts', workers: 1 },
    { name: 'uninsured', testMatch: 'uninsured.spec.ts', workers: 1 },
  ],
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    // The global setup fills this in before the workers read the configuration.
    baseURL: process.env.E2E_URL,
    // Recording a trace slows every journey. Ask for one with `--trace on`.
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] },
  },
});
