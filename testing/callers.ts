import { randomUUID } from 'node:crypto';
import { type Caller, type Role, visitor } from '@/domain/permissions';

export const anyone: Caller = { actor: visitor, door: 'screen', address: '192.0.2.1' };

/** A new person in a role, as a screen would present them. */
export function person(role: Role, insurerId: string | null = null): Caller {
  const id = randomUUID();
  const name = `${role}-${id.slice(0, 4)}@example.test`;
  return { ...anyone, actor: { kind: 'user', role, id, name, insurerId } };
}
