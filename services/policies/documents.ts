import { sql } from 'drizzle-orm';
import { statement } from '@/db/statement';
import { lastDayOf, type Span } from '@/domain/policy-terms';
import type { Findings } from '@/domain/refusal';
import { type Day, dayOf, formatDay } from '@/domain/time';
import type { Context } from '../use-case';

interface Handed {
  rangeId: string;
  handedOn: Day;
  isUsed: boolean;
}

const stickersHanded = statement<
  { numbers: string; insurerId: string | null; today: Day },
  Handed & { number: number }
>(
  ({ numbers, insurerId, today }) => sql`
    select number, r.id as "rangeId", r.handed_on as "handedOn",
           (select true from stickers s where s.number = given.number) is not null as "isUsed"
    from json_to_recordset(${numbers}::json) as given (number int), lateral (
      select id, handed_on from sticker_ranges
      where int8range(first, last, '[]') @> number::int8 and insurer_id = ${insurerId} and handed_on <= ${today} for key share) r`,
);

/** The range of each of these stickers that the insurer was handed, and whether the sticker has been used. */
export async function findStickers(
  { tx, actor, today }: Context,
  numbers: number[],
): Promise<Map<number, Handed>> {
  const given = JSON.stringify(numbers.map((number) => ({ number })));
  const rows = await stickersHanded(tx, { numbers: given, insurerId: actor.insurerId, today });
  return new Map(rows.map(({ number, ...sticker }) => [number, sticker]));
}

function checkWithin(field: string, day: Day, first: Day, last: Day, findings: Findings): void {
  if (day < first || day > last)
    findings.add(field, 'outside-cover', { first: formatDay(first), last: formatDay(last) });
}

/** A sticker comes from the insurer's own range, is used once, and is valid to a day within the cover. */
export function checkSticker(
  sticker: { number: number; validUntil: Day },
  stock: Awaited<ReturnType<typeof findStickers>>,
  cover: Span,
  findings: Findings,
): string {
  const held = stock.get(sticker.number);
  if (!held) findings.add('number', 'sticker-not-yours');
  else if (held.isUsed) findings.add('number', 'sticker-used');
  else held.isUsed = true;
  checkWithin('validUntil', sticker.validUntil, dayOf(cover.startsAt), lastDayOf(cover.endsAt), findings);
  return held?.rangeId ?? '';
}

interface CardLimits {
  cover: Span;
  instalments: number;
  /** The end of the paid period, by the vehicle's stickers. */
  paidUntil: Day;
  defaultFrom: Day;
}

/** A card's dates default to the sticker's. With instalments it covers only the paid period. */
export function cardDates(
  given: { validFrom: Day | null; validTo: Day | null } | null | undefined,
  { cover, instalments, paidUntil, defaultFrom }: CardLimits,
  findings: Findings,
): { validFrom: Day; validTo: Day } {
  const [first, last] = [dayOf(cover.startsAt), lastDayOf(cover.endsAt)];
  const dates = {
    validFrom: given?.validFrom ?? defaultFrom,
    validTo: given?.validTo ?? (paidUntil < last ? paidUntil : last),
  };
  if (given?.validFrom) checkWithin('validFrom', dates.validFrom, first, last, findings);
  if (given?.validTo) checkWithin('validTo', dates.validTo, first, last, findings);
  if (instalments > 1 && dates.validTo > paidUntil) findings.add('validTo', 'beyond-paid-period');
  if (dates.validTo < dates.validFrom && paidUntil >= first) findings.add('validTo', 'ends-before-start');
  return dates;
}
