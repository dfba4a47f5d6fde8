import type { SQL } from 'drizzle-orm';
import type { Actor } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import type { Day } from '@/domain/time';
import { standingsRegister } from '../claims/register';
import { licencesRegister } from '../insurers/register';
import { policyRegisters } from '../policies/registers';
import { uninsuredRegister } from '../uninsured/register';
import { holdersRegister } from '../vehicles/holders';
import type { ImportKind } from './import-kind';
import { importKinds } from './kinds';

/** What it takes to export a register, or to page through it by API. */
export type Register = Pick<
  ImportKind,
  | 'name'
  | 'schema'
  | 'synonyms'
  | 'read'
  | 'personal'
  | 'tables'
  | 'key'
  | 'optionalKey'
  | 'current'
  | 'scope'
  | 'matching'
> & {
  /** As a kind of file has it, with the day for which a status is worked out. */
  currentFor?(actor: Actor, on: Day): SQL;
};

/** Those that no file writes to. */
export const exportOnly: readonly Register[] = [
  licencesRegister,
  holdersRegister,
  ...policyRegisters,
  standingsRegister,
  uninsuredRegister,
];

export const registers: readonly Register[] = [...importKinds, ...exportOnly];

export function registerNamed(name: string): Register {
  const register = registers.find((known) => known.name === name);
  if (register) return register;
  const kinds = registers.map((known) => known.name).join(', ');
  throw new Refusal('not-found', 'unknown-kind', { name, kinds });
}
