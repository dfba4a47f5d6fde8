import { randomUUID } from 'node:crypto';

/** What the database's `ordered_id()` gives, for a record whose id is needed before it is written. */
export function orderedId(): string {
  const ticks = Math.floor((performance.timeOrigin + performance.now()) * 4096);
  const time = ticks.toString(16).padStart(15, '0');
  return `${time.slice(0, 8)}-${time.slice(8, 12)}-7${time.slice(12)}-${randomUUID().slice(-17)}`;
}
