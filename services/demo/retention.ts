import { database } from '@/db/connection';
import { retentionRuns } from '@/db/schema/retention';
import type { Caller } from '@/domain/permissions';
import type { Day } from '@/domain/time';
import { holdPerson } from '../retention/keep-holds';
import { reportDue } from '../retention/report-due';
import { operator } from '../use-case';
import { inventEgn } from './invent';
import { loadTable } from './load-table';

const OWNERS = 12;

const ownerOf = (index: number): string => inventEgn(7100 + index);

/** Two of those whom the demo's report would erase. */
export const demoPastOwners = [ownerOf(2), ownerOf(3)] as const;

/** Policies that ended nine years ago. The first owner is on hold, and the second has an open claim. */
export async function loadDemoRetention(registrar: Caller, today: Day): Promise<void> {
  if ((await database().$count(retentionRuns)) > 0) return;
  const year = Number(today.slice(0, 4)) - 10;
  const policies = Array.from({ length: OWNERS }, (_, index) => ({
    number: `OLD-${year}-${index + 1}`,
    insurer_code: '91',
    vin: `ZZD${String(7100 + index).padStart(14, '0')}`,
    plate: `CB${7100 + index}XX`,
    starts_at: `${year}-03-01`,
    ends_at: `${year + 1}-02-28`,
    owner_id_type: 'egn',
    owner_id: ownerOf(index),
    owner_name: `Бивш Собственик ${index + 1} (измислен)`,
    premium: `${180 + index * 5}.00`,
  }));
  await loadTable('policies', policies);

  const claimed = policies.slice(1, 4);
  const day = `${year}-06-15`;
  await loadTable(
    'claims',
    claimed.map(({ number }) => ({
      insurer_code: '91',
      number,
      policy_number: number,
      event_date: day,
      filed_on: day,
      reserve: 900,
    })),
  );
  await loadTable(
    'claim-movements',
    claimed.slice(1).map(({ number }) => ({
      insurer_code: '91',
      claim_number: number,
      reference: 1,
      date: day,
      reserve_change: -900,
      payment: 850,
    })),
  );
  await holdPerson(registrar, {
    idType: 'egn',
    id: ownerOf(0),
    reason: 'Гражданско дело № 1234 (измислено)',
  });
  await reportDue(operator('job'), {});
}
