#!/usr/bin/env node
import { pathToFileURL } from 'node:url';
import { compileCommand } from './compile.js';

// React and Next.js choose their builds as they load.
Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });

const entry = await compileCommand().catch((/** @type {Error} */ error) => {
  console.error(`The command could not be compiled: ${error.message}`);
  process.exit(1);
});
await import(pathToFileURL(entry).href);
