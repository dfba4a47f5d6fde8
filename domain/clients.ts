import { type Scope, scopes } from './api';
import { day, field, integer, Invalid, numbered, paragraph, text } from './fields';
import { inOrder, record } from './record';

/** Names of scopes, separated by commas. None means all that the role allows. */
export const scopeList = field<Scope[]>({ type: 'text' }, (value) => {
  const names = value.split(',').map((name) => name.trim());
  return names.every((name) => scopes.some((scope) => scope === name))
    ? scopes.filter((scope) => names.includes(scope))
    : new Invalid('not-in-list', { values: scopes.join(', ') });
});

/** A certificate's SHA-256, with or without the colons that OpenSSL prints. */
export const fingerprint = field({ type: 'identifier' }, (value) => {
  const digits = value.replace(/[\s:]/g, '').toLowerCase();
  return /^[\da-f]{64}$/.test(digits) ? digits : new Invalid('bad-fingerprint');
});

export const DEFAULT_OVERLAP_HOURS = 24;

export const rotationForm = record({
  overlapHours: integer(0, 720),
  certificateSha256: fingerprint.orEmpty(),
});

/** Art. 27: the finding that an insurer's system is compatible with the Fund's. */
export const certificationForm = record(
  {
    insurerCode: numbered('insurer-code'),
    systemName: text(),
    certifiedOn: day,
    certificationReference: text(),
    withdrawnOn: day.orEmpty(),
    notes: paragraph(1000).orEmpty(),
  },
  inOrder('certifiedOn', 'withdrawnOn'),
);
