import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { configNames } from '@/domain/config';
import { dropTemplate, type TestRun } from './server';

declare module 'vitest' {
  interface ProvidedContext {
    testRun: TestRun;
  }
}

/** Only names the run's places. The first file that needs a database starts it, so pure tests wait for none. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  // The developer's own settings must never point a test at real data.
  for (const name of configNames) Reflect.deleteProperty(process.env, name);
  const folder = await mkdtemp(join(tmpdir(), 'guarantee-fund-test-'));
  const run = { folder, template: `test_${randomBytes(6).toString('hex')}` };
  project.provide('testRun', run);
  return async () => {
    await dropTemplate(run);
    await rm(folder, { recursive: true, force: true });
  };
}
