import { claimMovements, claims } from '@/db/schema/claims';
import { offences } from '@/db/schema/offences';
import { policies, policyObjects } from '@/db/schema/policies';
import { scales } from '@/db/schema/scales';
import { lookupSchema, type Period, staffLookupSchema, type Standing } from '@/domain/bonus-malus';
import { type PersonId, personKey } from '@/domain/identifiers';
import { may } from '@/domain/permissions';
import { isSameNumber } from '@/domain/policy-number';
import { Refusal } from '@/domain/refusal';
import type { Day } from '@/domain/time';
import { limitLookups } from '../rate-limits/limit-lookups';
import { refund } from '../rate-limits/rate-limit';
import { type Context, defineUseCase } from '../use-case';
import { classOf, type PairClass } from './class-of';
import { findVehicle, type PairOffence } from './read-pair';

export type PublicPeriod = Omit<Period, 'accidents' | 'offences'>;
export type StaffPeriod = Period<PairOffence>;

export interface ClassAnswer<P = PublicPeriod | StaffPeriod> extends Omit<Standing, 'periods'> {
  scale: {
    name: string;
    validFrom: Day;
    minCoverDays: number;
    classes: { name: string; coefficient: string }[];
  } | null;
  periods?: P[];
}

/**
 * Every miss is the same refusal, whichever part was wrong. A state body's EIK is public, so it must not
 * confirm a plate of group б (art. 4(1)) to anyone who has none of its policies.
 */
async function findClass(
  context: Context,
  asked: PersonId & { plate: string; policyNumber?: string | null },
): Promise<PairClass> {
  const { tx, now, actor } = context;
  const { plate, policyNumber } = asked;
  const vehicle = await findVehicle(tx, asked, plate, now);
  const mayKnow = !!policyNumber || may(actor, 'read-all-vehicles');
  const isOpen = vehicle && (mayKnow || !vehicle.isSecret);
  const pair = isOpen ? await classOf(tx, asked, vehicle, now) : undefined;
  const isProven =
    !policyNumber || pair?.records.covers.some(({ policy }) => isSameNumber(policy.number, policyNumber));
  if (!pair || !isProven) throw new Refusal('not-found', 'class-not-found');
  journalRecords(context, pair);
  return pair;
}

function journalRecords({ journal }: Context, { scale, records }: PairClass): void {
  journal.gave(scales, scale ? [scale] : [], ['name', 'validFrom', 'rules']);
  journal.gave(
    policies,
    records.covers.map(({ policy }) => policy),
    ['number'],
  );
  journal.gave(policyObjects, records.covers, ['cover']);
  journal.gave(claims, records.claims, ['number', 'eventDate']);
  journal.gave(
    claimMovements,
    records.claims.flatMap(({ payments }): { id: string }[] => payments),
    ['date', 'paidAt', 'payment'],
  );
  journal.gave(offences, records.offences, [
    'number',
    'personId',
    'category',
    'committedOn',
    'finalOn',
    'revokedOn',
  ]);
}

function answer<P>(
  { journal }: Context,
  { scale, ...pair }: PairClass,
  periods: P[] | undefined,
): ClassAnswer<P> {
  const computed = {
    class: pair.class,
    coefficient: pair.coefficient,
    nextReviewOn: pair.nextReviewOn,
    periods,
  };
  journal.answered(computed);
  if (!scale) return { ...computed, scale: null };
  const { name, validFrom, rules } = scale;
  const classes = rules.classes.map(({ name, coefficient }) => ({ name, coefficient }));
  return { ...computed, scale: { name, validFrom, minCoverDays: rules.minCoverDays, classes } };
}

/** Art. 10. The reasons need the number of one of the pair's policies, and are given in points only. */
export const lookUpClass = defineUseCase({
  event: 'look-up-class',
  permission: 'public',
  input: lookupSchema,
  readsOnly: true,
  prepare: (caller, asked) => limitLookups(caller, [personKey(asked), `plate:${asked.plate}`]),
  async run(context, asked, misses): Promise<ClassAnswer<PublicPeriod>> {
    const pair = await findClass(context, asked);
    context.afterCommit(() => refund(misses));
    const periods = pair.periods.map(({ accidents, offences, ...period }) => period);
    return answer(context, pair, asked.policyNumber ? periods : undefined);
  },
});

/** The same lookup for staff, with what each accident and offence was. */
export const explainClass = defineUseCase({
  event: 'explain-class',
  permission: 'read-registers',
  input: staffLookupSchema,
  async run(context, asked): Promise<ClassAnswer<StaffPeriod>> {
    const pair = await findClass(context, asked);
    for (const { offender } of pair.periods.flatMap((period) => period.offences))
      context.journal.concerns(offender);
    return answer(context, pair, pair.periods);
  },
});
