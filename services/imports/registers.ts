import { Refusal } from '@/domain/refusal';
import { policyRegisters } from '../policies/registers';
import { uninsuredRegister } from '../uninsured/register';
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
  | 'currentFor'
  | 'scope'
  | 'matching'
>;

/** Those that no file writes to. */
export const exportOnly: readonly Register[] = [...policyRegisters, uninsuredRegister];

export const registers: readonly Register[] = [...importKinds, ...exportOnly];

export function registerNamed(name: string): Register {
  const register = registers.find((known) => known.name === name);
  if (register) return register;
  const kinds = registers.map((known) => known.name).join(', ');
  throw new Refusal('not-found', 'unknown-kind', { name, kinds });
}
