type DatabaseError = Error &
  Partial<Record<'code' | 'routine' | 'table_name' | 'column_name' | 'constraint_name', string>>;

/** The driver's error, whether it came alone or wrapped by drizzle. */
export function databaseErrorOf(error: unknown): DatabaseError | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error.name === 'PostgresError') return error;
  if (!('query' in error && error.cause instanceof Error)) return undefined;
  // The driver gives these a cause too, such as the cancelling of a query that ran out of time.
  return /^(CONNECTION_|QUERY_TIMEOUT)/.test(String((error as DatabaseError).code)) ? error : error.cause;
}

export function codeOf(error: unknown): string {
  const { code } = databaseErrorOf(error) ?? (Object(error) as Partial<DatabaseError>);
  return typeof code === 'string' ? code : '';
}

/** No connection or lock came free in time. */
const OVERLOADED = /^(QUEUE_TIMEOUT|55P03|53300)$/;

/** The server is starting, stopping or out of reach. */
const UNREACHABLE = /^(080|57P|CONNECT|ECONNREFUSED|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN)/;

/** A caller who leaves causes these too, so they count only on an error that names a query. */
const BROKEN = /^(ECONNRESET|ECONNABORTED|EPIPE)$/;

/** Throws an error on as the database's. The driver names no query when it fails to open a transaction or a reserve. */
export function fromDatabase(error: unknown): never {
  throw BROKEN.test(codeOf(error)) ? Object.assign(error as Error, { query: '' }) : error;
}

export type Outage = 'overloaded' | 'database-unavailable';

/** Tells a database that cannot serve just now from a fault in the program. */
export function outageOf(error: unknown): Outage | undefined {
  const code = codeOf(error);
  if (OVERLOADED.test(code)) return 'overloaded';
  const isBroken = BROKEN.test(code) && 'query' in (error as Error);
  return isBroken || UNREACHABLE.test(code) ? 'database-unavailable' : undefined;
}

/** An outage, a deadlock, a cancelled statement or a lack of resources: the same work may well succeed later. */
export function isPassing(error: unknown): boolean {
  return !!outageOf(error) || /^(40|53|57)/.test(codeOf(error));
}
