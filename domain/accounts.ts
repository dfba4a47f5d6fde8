import { fingerprint, scopeList } from './clients';
import { choice, email, field, flag, Invalid, numbered, text } from './fields';
import { newPassword, password } from './passwords';
import { type Role, roles } from './permissions';
import { record } from './record';
import type { FieldProblem } from './refusal';

export const INVITATION_DAYS = 3;

/** Administering and auditing are a person's work, so no key has those roles. */
export const clientRoles = ['registrar', 'kfn', 'mvr', 'transport', 'bureau', 'insurer'] as const;

export const userStatuses = ['active', 'invited', 'expired', 'disabled'] as const;

export type UserStatus = (typeof userStatuses)[number];

/** From an authenticator app, or a recovery code. */
const oneTimeCode = field({ type: 'identifier' }, (value) =>
  value.length > 50
    ? new Invalid('too-long', { max: 50 })
    : value.replace(/[\s-]/g, '').toUpperCase() || new Invalid('required'),
);

const insurerCode = numbered('insurer-code').orEmpty();

function namesItsInsurer(values: { role?: Role; insurerCode?: string | null }): FieldProblem | undefined {
  if (!values.role || (values.role === 'insurer') === !!values.insurerCode) return undefined;
  return { field: 'insurerCode', code: 'role-and-insurer' };
}

function isRepeated(values: { newPassword?: string; repeatedPassword?: string }): FieldProblem | undefined {
  if (!values.newPassword || values.newPassword === values.repeatedPassword) return undefined;
  return { field: 'repeatedPassword', code: 'passwords-differ' };
}

const chosenPassword = { newPassword, repeatedPassword: password };

const access = { role: choice('role', roles), insurerCode };

export const signInForm = record({ email, password, oneTimeCode: oneTimeCode.orEmpty() });

export const invitationForm = record({ email, ...access }, namesItsInsurer);

export const roleForm = record(access, namesItsInsurer);

export const enrolmentForm = record({ fullName: text(), ...chosenPassword, oneTimeCode }, isRepeated);

export const firstAdminForm = record({ email, ...enrolmentForm.shape }, isRepeated);

export const confirmationForm = record({ currentPassword: password });

export const renewalForm = record({ ...confirmationForm.shape, oneTimeCode });

export const passwordForm = record({ ...confirmationForm.shape, ...chosenPassword }, isRepeated);

export const clientForm = record(
  {
    name: text(),
    role: choice('role', clientRoles),
    insurerCode,
    intermediary: flag.orEmpty(),
    scopes: scopeList.orEmpty(),
    certificateSha256: fingerprint.orEmpty(),
  },
  namesItsInsurer,
  ({ role, intermediary }) =>
    intermediary && role !== 'insurer' && { field: 'intermediary', code: 'intermediary-of-insurer' },
);
