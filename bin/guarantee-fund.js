#!/usr/bin/env node
import { join } from 'node:path';
import { register } from 'tsx/esm/api';

// React and Next.js choose their builds as they load.
Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });

register({ tsconfig: join(import.meta.dirname, '..', 'tsconfig.json') });
await import('../cli/main');
