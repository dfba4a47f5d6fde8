import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: ['**/*.test.ts'],
    exclude: [...configDefaults.exclude, '.next/**', 'data/**', 'data-demo/**'],
    globalSetup: 'testing/global-setup.ts',
    isolate: false,
    setupFiles: 'testing/fresh-modules.ts',
    // The zone is far from Sofia's, so that a date read in local time is wrong.
    env: { TZ: 'America/Los_Angeles', LOG_LEVEL: 'error' },
    // A test waits for PostgreSQL much of its time, so no core is held back.
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: process.env.FUZZ_TIMES ? 0 : 60_000,
    hookTimeout: 120_000,
  },
});
