import { expect } from 'vitest';
import { database, only } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import { itemisedCalls } from '@/db/schema/itemised';
import { atTime } from '@/services/clock';
import { inventEik } from '@/services/demo/invent';
import { person } from './callers';
import { mustLoad } from './insurance';
import { report, take } from './itemised';

/** Loads insurers 91 to 95, and gives their ids by code. */
export async function loadMarketInsurers(): Promise<Record<string, string>> {
  const rows = [91, 92, 93, 94, 95].map((code) => `BG,${inventEik(code)},Пример ${code},${code}`);
  await mustLoad('insurers', ['country,identification_code,name,insurer_code', ...rows].join('\n'));
  const stored = await database().select().from(insurers);
  return Object.fromEntries(stored.map(({ insurerCode, id }) => [insurerCode!, id]));
}

/** A report that is sent on a day, and accepted. */
export async function file(day: string, root: string, ...records: string[]): Promise<void> {
  const { errors } = await atTime(`${day}T10:00Z`, () => take(report(root, ...records)));
  expect(errors).toEqual([]);
}

/** Calls for a transfer, and gives the root of the report that answers the call. */
export async function callTransfer(
  ids: Record<string, string>,
  from: string,
  to: string,
  on: string,
): Promise<string> {
  const { number } = only(
    await database()
      .insert(itemisedCalls)
      .values({
        ...{ kind: 'transfer', insurerId: ids[to]!, cedingInsurerId: ids[from], transferOn: on },
        ...{ reason: 'Test', dueOn: on, issuer: person('kfn').actor, issuedAt: new Date(on) },
      })
      .returning(),
  );
  return `transferReport insurer="${to}" call="${number}" from="${from}" on="${on}"`;
}
