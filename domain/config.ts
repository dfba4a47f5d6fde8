import { z } from 'zod';
import { Refusal } from './refusal';

const MIB = 1024 * 1024;

function count(fallback: number): z.ZodType<number> {
  return z.coerce.number().int().positive().default(fallback);
}

/** Art. 29(2): TLS, unless the traffic never leaves the machine. */
function isProtected(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url?.hostname ?? '');
}

/** What the operator sets in the environment. What the admin sets on screen is in `settings.ts`. */
const environment = z.object({
  PORT: z.coerce.number().int().min(1).max(65535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATA_DIR: z.string().default('data'),
  DATABASE_URL: z.string().optional(),
  DATABASE_CONNECTIONS: z.coerce.number().int().min(4).default(10),
  PUBLIC_URL: z.url({ protocol: /^https?$/ }).optional(),
  TRUSTED_PROXIES: z.string().default(''),
  CLIENT_CERTIFICATES: z.enum(['optional', 'required']).default('optional'),
  LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  MVR_URL: z
    .url({ protocol: /^https?$/ })
    .refine(isProtected)
    .optional(),
  EXCHANGE_DIR: z.string().optional(),
  MVR_TIMEOUT_MS: count(5000),
  MVR_CA_FILE: z.string().optional(),
  MVR_CERT_FILE: z.string().optional(),
  MVR_KEY_FILE: z.string().optional(),
  JOURNAL_SEALER: z.enum(['here', 'elsewhere']).default('here'),
  TSA_URL: z.url({ protocol: /^https?$/ }).optional(),
  TSA_CA_FILE: z.string().optional(),
  TSA_TIMEOUT_MS: count(10_000),
  SESSION_IDLE_MINUTES: count(30),
  SESSION_MAX_HOURS: count(12),
  LIMIT_TEXT_FILE_BYTES: count(2048 * MIB),
  LIMIT_RECORDS: count(10_000_000),
  LIMIT_WORKBOOK_BYTES: count(30 * MIB),
  LIMIT_WORKBOOK_UNPACKED_BYTES: count(300 * MIB),
  LIMIT_MAIL_BYTES: count(40 * MIB),
  LIMIT_COLUMNS: count(500),
  LIMIT_CELL_CHARACTERS: count(32_000),
  LIMIT_NESTING: count(32),
  LIMIT_API_BODY_BYTES: count(10 * MIB),
  LIMIT_GROUP_OBJECTS: count(5000),
  LIMIT_BATCH_ITEMS: count(10_000),
  LIMIT_LOOKUPS_PER_MINUTE: count(30),
  LIMIT_MISSES_PER_HOUR: count(10),
  LIMIT_REQUESTS_PER_HOUR: count(10),
  LIMIT_REQUESTS_IN_FLIGHT: count(200),
  LIMIT_DATABASE_WAIT_MS: count(3000),
  LIMIT_MVR_CALLS: count(50),
});

export const configNames: string[] = Object.keys(environment.shape);

export type Config = z.output<typeof environment>;

export type Limits = Pick<Config, Extract<keyof Config, `LIMIT_${string}`>>;

export function readConfig(variables: Record<string, string | undefined>): Config {
  const given = Object.entries(variables).filter(([, value]) => value !== '');
  const result = environment.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const name = String(result.error.issues[0]?.path[0]);
  if (name === 'MVR_URL') throw new Refusal('invalid', 'bad-mvr-url');
  // It may hold a password.
  if (name === 'TSA_URL') throw new Refusal('invalid', 'bad-tsa-url');
  throw new Refusal('invalid', 'bad-setting', { name, value: variables[name] ?? '' });
}

/** Where browsers reach the portal, without a closing slash. */
export function publicUrl({ PUBLIC_URL, HOST, PORT }: Config): string {
  if (PUBLIC_URL) return new URL(PUBLIC_URL).origin;
  const host = HOST === '0.0.0.0' || HOST === '::' ? 'localhost' : HOST;
  return `http://${host.includes(':') ? `[${host}]` : host}:${PORT}`;
}
