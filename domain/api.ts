export const API_ROOT = '/api/v1';

/** How long a first answer is kept. It covers a request that is lost on Friday and repeated on Monday. */
export const IDEMPOTENCY_HOURS = 96;

export const scopes = ['lookups', 'policies', 'claims', 'files', 'messages', 'read'] as const;

export type Scope = (typeof scopes)[number];

/** By the first word of the path. `any` is open to every key whose role allows it. */
const SCOPE_OF_GROUP = new Map<string, Scope | 'any'>([
  ['public', 'any'],
  ['vehicle-lookups', 'lookups'],
  ['policies', 'policies'],
  ['policies-abroad', 'policies'],
  ['claims', 'claims'],
  ['claims-history', 'claims'],
  ['accidents', 'claims'],
  ['uploads', 'files'],
  ['mvr-files', 'files'],
  ['itemised-reports', 'files'],
  ['itemised-calls', 'files'],
  ['messages', 'messages'],
  ['registers', 'read'],
  ['premium-income', 'read'],
]);

export function groupOf(path: string): string {
  return path.slice(API_ROOT.length).split('/')[1] ?? '';
}

/** The scope that a limited key needs for a path. A path that has none is closed to such keys. */
export function scopeOf(path: string): Scope | 'any' | undefined {
  return SCOPE_OF_GROUP.get(groupOf(path));
}
