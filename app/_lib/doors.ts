const GUARD = Symbol.for('guarantee-fund.guard');

/** Records why a server action or a route handler is safe. `doors.test.ts` fails on one that has no such mark. */
export function guardedBy<Handler extends object>(event: string, handler: Handler): Handler {
  return Object.assign(handler, { [GUARD]: event });
}

/** For the few handlers that touch no register. */
export function declaredPublic<Handler extends object>(reason: string, handler: Handler): Handler {
  return guardedBy(`public: ${reason}`, handler);
}

export function guardOf(handler: object): string | undefined {
  return (handler as { [GUARD]?: string })[GUARD];
}
