export const roles = [
  'registrar',
  'auditor',
  'admin',
  'kfn',
  'mvr',
  'transport',
  'bureau',
  'insurer',
] as const;

export type Role = (typeof roles)[number];

const readers = ['registrar', 'kfn', 'mvr', 'transport', 'bureau'] as const;

/** Who holds each permission. `docs/permissions.md` is generated from this table. */
export const permissions = {
  // Art. 10 and 29(3): the four public registers and the lookups are free to all.
  public: ['public', ...roles],
  'own-account': roles,
  // Art. 30 and 31: the state bodies and the Bureau read the registers.
  'read-registers': readers,
  'read-representatives': [...readers, 'insurer'],
  'keep-registers': ['registrar'],
  upload: ['registrar', 'kfn', 'mvr', 'transport', 'insurer'],
  'read-uploads': [...readers, 'insurer'],
  export: [...readers, 'insurer'],
  'upload-licensing': ['registrar', 'kfn'],
  'upload-carriers': ['registrar', 'transport'],
  'upload-representatives': ['registrar', 'insurer'],
  'upload-offences': ['registrar', 'mvr'],
  'report-insurance': ['registrar', 'insurer'],
  // Art. 17 and Annex 2, part 3: the three origins of a protocol.
  'report-accidents': ['registrar', 'mvr', 'insurer'],
  'issue-policies': ['insurer'],
  'request-claims-history': ['insurer'],
  // Art. 4(1), point 13: group б is for the Fund and the state bodies.
  'read-all-vehicles': ['registrar', 'kfn', 'mvr', 'transport'],
  'upload-vehicles': ['registrar', 'mvr'],
  'read-insurance': [...readers, 'insurer'],
  'read-one-policy': [...readers, 'insurer'],
  // The two that are written to. MVR's files have a page of their own.
  'read-messages': ['kfn', 'insurer'],
  approve: ['registrar'],
  'answer-injured': ['registrar'],
  'read-uninsured': ['registrar', 'kfn', 'mvr', 'transport'],
  'keep-uninsured': ['registrar'],
  // Art. 23(5). A registrar may pass on a file that went by another road.
  'exchange-uninsured': ['registrar', 'mvr'],
  // Code, art. 571: approving an erasure, and legal holds.
  'keep-retention': ['registrar'],
  'read-retention': ['registrar', 'auditor'],
  'report-to-supervisor': ['insurer'],
  supervise: ['kfn'],
  'read-supervision': ['registrar', 'kfn', 'insurer'],
  'read-journal': ['auditor'],
  // Art. 9(3): KFN sees the journal of insurers' requests, and no other part of it.
  'read-insurers-journal': ['auditor', 'kfn'],
  administer: ['admin'],
  'run-jobs': [],
  'keep-signing-keys': [],
} as const satisfies Record<string, readonly (Role | 'public')[]>;

export type Permission = keyof typeof permissions;

/**
 * All that an intermediary's key holds of its insurer's role. It sells and serves single policies, which it reaches by
 * their opaque ids, and has no way to list the rest of the insurer's business.
 */
const intermediaryPermissions: readonly Permission[] = ['public', 'issue-policies', 'read-one-policy'];

/** Who acts: a visitor, a person's account, an API client, or whoever runs commands and jobs on the server. */
export interface Actor {
  kind: 'public' | 'user' | 'client' | 'operator';
  role: Role | 'public' | 'operator';
  id: string | null;
  /** An account's e-mail address, a client's name, or the operator's login. */
  name: string;
  /** Set for the role `insurer`: the one insurer whose records are in scope. */
  insurerId: string | null;
  /** Set for an API client: whether its key was issued for an intermediary (art. 9(9)). */
  isIntermediary?: boolean;
  /** Set for a signed-in user: the session that this request belongs to. */
  sessionId?: string;
}

export const visitor: Actor = { kind: 'public', role: 'public', id: null, name: '', insurerId: null };

/** The operator holds the database's password anyway, so a check would be a pretence; the journal still records. */
export function may(
  { role, isIntermediary }: Pick<Actor, 'role' | 'isIntermediary'>,
  permission: Permission,
): boolean {
  if (isIntermediary && !intermediaryPermissions.includes(permission)) return false;
  return role === 'operator' || permissions[permission].some((holder: string) => holder === role);
}

export const doors = ['screen', 'api', 'command', 'job'] as const;

export type Door = (typeof doors)[number];

/** Marks a write that its client may repeat. */
export interface Idempotency {
  clientId: string;
  key: string;
  /** Tells this request from any other. It reads a streamed body to its end. */
  digest(): Promise<string>;
}

export interface Caller {
  actor: Actor;
  door: Door;
  /** The network address, for the doors that have one. */
  address: string | null;
  idempotency?: Idempotency;
}
