import { afterAll, vi } from 'vitest';

// Test files share a process, since loading the libraries anew costs more than most files' tests.
// Each still gets the project's own modules and the environment fresh.
vi.resetModules();

const environment = { ...process.env };

afterAll(() => {
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, environment);
  vi.unstubAllGlobals();
  // A test that timed out inside `atTime` has left its clock set.
  Reflect.deleteProperty(globalThis, Symbol.for('guarantee-fund.clocks'));
});
