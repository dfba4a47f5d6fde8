type DatabaseError = Error &
  Partial<Record<'code' | 'routine' | 'table_name' | 'column_name' | 'constraint_name', string>>;

/** The driver's error, whether it came alone or wrapped by drizzle. */
export function databaseErrorOf(error: unknown): DatabaseError | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error.name === 'PostgresError') return error;
  return 'query' in error && error.cause instanceof Error ? error.cause : undefined;
}

/** A lost connection, a deadlock, a restart or a lack of resources: the same work may well succeed later. */
export function isPassing(error: unknown): boolean {
  const { code = '' } = databaseErrorOf(error) ?? (Object(error) as Partial<DatabaseError>);
  return /^(08|40|53|57|CONNECT|ECONN)/.test(code);
}
