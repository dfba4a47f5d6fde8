type DatabaseError = Error &
  Partial<Record<'code' | 'routine' | 'table_name' | 'column_name' | 'constraint_name', string>>;

/** The driver's error, whether it came alone or wrapped by drizzle. */
export function databaseErrorOf(error: unknown): DatabaseError | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error.name === 'PostgresError') return error;
  return 'query' in error && error.cause instanceof Error ? error.cause : undefined;
}
