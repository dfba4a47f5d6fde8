import { type SQL, sql } from 'drizzle-orm';
import { vehicleKeyOf } from '@/db/schema/policies';
import { statement } from '@/db/statement';
import { type Span, yearPastBorderLimit } from '@/domain/policy-terms';
import { type FieldProblem, Refusal } from '@/domain/refusal';
import { formatTime } from '@/domain/time';
import { keysOf } from '../vehicles/find-vehicle';
import type { Desk } from './desk';

interface Claimed extends Span {
  kind: string;
  /** The policy that is being amended, whose own cover is no obstacle. */
  policyId?: string;
  /** `field` is where the request names the vehicle. */
  vehicles: { field: string; vin: string | null; plate: string | null }[];
}

/** Locks are taken by bucket, so that a group of thousands cannot exhaust PostgreSQL's lock table. */
const BUCKETS = 512;

/** Selects each vehicle's `field` with the keys that policies may know it by. */
function wanted(vehicles: SQL): SQL {
  const given = vehicleKeyOf(sql`given.vin`, sql`given.plate`);
  return sql`(
    select field, key
    from json_to_recordset(${vehicles}::json) as given (field text, vin text, plate text),
      lateral (select ${given} as key union
               select keys.vehicle_key from vehicles v, lateral (${keysOf(sql`v`)}) keys where v.vehicle_key = ${given}) known
    ) wanted`;
}

const lockVehicles = statement<{ vehicles: string }>(
  ({ vehicles }) => sql`
    select pg_advisory_xact_lock(484, bucket)
    from (select distinct abs(hashtext(key) % ${BUCKETS}) as bucket from ${wanted(vehicles)} order by bucket) buckets`,
);

const coversAround = statement<
  { vehicles: string; policyId: string | null; from: string; to: string; margin: string },
  { field: string; kind: string; starts: string; ends: string }
>(
  ({ vehicles, policyId, from, to, margin }) => sql`
    select wanted.field, (select kind from policies where id = o.policy_id),
           to_json(lower(o.cover)) as starts, to_json(upper(o.cover)) as ends
    from ${wanted(vehicles)}, lateral (
      select policy_id, cover from policy_objects where vehicle_key = wanted.key and is_liability offset 0) o
    where wanted.key not like '%/' and o.policy_id is distinct from ${policyId}::uuid
      and o.cover && tstzrange(${from}::timestamptz - ${margin}::interval, ${to}::timestamptz + ${margin}::interval)
    order by upper(o.cover) desc`,
);

/**
 * Code, art. 484: no two liability policies overlap for one vehicle or dealer plate. Callers for one vehicle take
 * turns from here to their commit. The refusal says until when it is covered, and nothing of by whom.
 */
export async function claimCover({ tx, settings }: Desk, claimed: Claimed): Promise<void> {
  const vehicles = JSON.stringify(claimed.vehicles);
  const [from, to] = [claimed.startsAt.toISOString(), claimed.endsAt.toISOString()];
  // Border cover is counted by calendar year, so it is read a year to either side.
  const margin = claimed.kind === '4' ? '1 year' : '0';
  const [, rows] = await Promise.all([
    lockVehicles(tx, { vehicles }),
    coversAround(tx, { vehicles, policyId: claimed.policyId ?? null, from, to, margin }),
  ]);
  const covers = rows.map(({ starts, ends, ...row }) => ({
    ...row,
    startsAt: new Date(starts),
    endsAt: new Date(ends),
  }));
  const coversOf = (field: string): typeof covers => covers.filter((cover) => cover.field === field);

  const overlaps = claimed.vehicles.flatMap(({ field }): FieldProblem[] => {
    const last = coversOf(field).find(
      ({ startsAt, endsAt }) => startsAt < claimed.endsAt && claimed.startsAt < endsAt,
    );
    return last
      ? [
          {
            field,
            code: 'covered-until',
            params: { until: last.endsAt.toISOString(), time: formatTime(last.endsAt) },
          },
        ]
      : [];
  });
  if (overlaps[0]) throw new Refusal('conflict', 'cover-overlaps', overlaps[0].params, overlaps);

  if (claimed.kind !== '4') return;
  const days = settings.borderDaysPerYear;
  const pastLimit = claimed.vehicles.flatMap(({ field }): FieldProblem[] => {
    const year = yearPastBorderLimit(
      claimed,
      coversOf(field).filter(({ kind }) => kind === '4'),
      days,
    );
    return year ? [{ field, code: 'border-days-used', params: { days, year: String(year) } }] : [];
  });
  if (pastLimit.length > 0) throw new Refusal('invalid', 'invalid', {}, pastLimit);
}
