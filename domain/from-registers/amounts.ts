import type { Entry } from '../itemised/facts';
import { fromCents, type Money, totalCents } from '../money';
import type { Day } from '../time';

export interface Dated extends Money {
  day: Day;
}

export function inOrder(days: readonly Day[]): Day[] {
  return [...new Set(days)].sort();
}

/** The sum at the end of a day. From the first amount in euro on, the leva before it count converted once. */
export function balanceOn(amounts: readonly Dated[], day: Day): Dated {
  const past = amounts.filter((amount) => amount.day <= day);
  const currency = past.find((amount) => amount.currency !== 'BGN')?.currency ?? 'BGN';
  return { day, amount: fromCents(totalCents(past)), currency };
}

/** III.1.2(b): the days on which a balance changed. A currency that it leaves falls to zero, or both would count. */
export function changesOf(balances: readonly Dated[]): Entry[] {
  return balances.flatMap(({ day, amount, currency }, index) => {
    const before = balances[index - 1];
    const entry = { day, value: amount, currency };
    if (before && before.currency !== currency)
      return [{ day, value: '0.00', currency: before.currency }, entry];
    return before?.amount === amount ? [] : [entry];
  });
}

/** III.1.2(c): one sum for each day and currency. */
export function dailySums(amounts: readonly Dated[]): Entry[] {
  const slotOf = ({ day, currency }: Dated): string => `${day} ${currency}`;
  return inOrder(amounts.map(slotOf)).flatMap((slot) => {
    const [day = '', currency] = slot.split(' ');
    const cents = totalCents(amounts.filter((amount) => slotOf(amount) === slot));
    return cents === 0n ? [] : [{ day, value: fromCents(cents), currency }];
  });
}
