import { snakeCase } from '@/domain/record';

/** A key that is data, such as `EUR` or `claim-movements`, stays as it is. */
const FIELD_NAME = /^[a-z][a-zA-Z\d]*$/;

function withSnakeCaseKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [FIELD_NAME.test(key) ? snakeCase(key) : key, inner]),
  );
}

/** What `--json` prints. Its names are in snake case, as the columns of files are. */
export function commandJson(value: unknown): string {
  return JSON.stringify(value, withSnakeCaseKeys);
}
