import { Refusal } from '@/domain/refusal';
import { standingsRegister } from '../claims/register';
import { licencesRegister } from '../insurers/register';
import { policyRegisters } from '../policies/registers';
import { uninsuredRegister } from '../uninsured/register';
import { holdersRegister } from '../vehicles/holders';
import type { Register } from './import-kind';
import { importKinds } from './kinds';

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
