import fc from 'fast-check';
import { EURO_FROM, fromCents } from '@/domain/money';
import type { Caller } from '@/domain/permissions';
import { addDays, type Day } from '@/domain/time';
import { changePolicy } from '@/services/policies/change-policy';
import { correctPremium } from '@/services/policies/correct-premium';
import { annulPolicy, terminatePolicy } from '@/services/policies/end-policy';
import { issuePolicy } from '@/services/policies/issue-policy';
import { mustLoad, vin } from './insurance';
import { address, at, car, citizen, policyOf, sticker } from './policies';

const currencyOn = (day: Day) => (day < EURO_FROM ? 'BGN' : 'EUR');

/** An insurer's invented business from April 2025 on, which reaches the registers on the days when it happens. */
export class VariedRegisters {
  private readonly steps: { day: Day; run(): Promise<unknown> }[] = [];
  private readonly rows: { day: Day; kind: string; row: string }[] = [];
  private readonly dice: number[];

  constructor(
    private readonly insurer: Caller,
    seed: number,
  ) {
    this.dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20_000 });
    for (let index = 0; index < 18; index++) this.issue(index);
    for (let index = 0; index < 40; index++) this.loadPast(index);
    this.steps.sort((one, other) => one.day.localeCompare(other.day));
  }

  async playThrough(lastDay: Day): Promise<void> {
    while (this.steps[0] && this.steps[0].day <= lastDay) {
      const step = this.steps.shift()!;
      await at(`${step.day}T10:00`, step.run);
    }
    for (const [kind, header] of Object.entries({
      policies: 'number,vin,plate,starts_at,ends_at,owner_id_type,owner_id,owner_name,premium',
      claims: 'number,policy_number,event_date,filed_on,reserve,currency,damage_kind,damaged_object',
      'claim-movements':
        'claim_number,reference,date,reserve_change,payment,currency,refused_on,reopened_on,expense_payment',
    })) {
      const rows = this.rows.filter((each) => each.kind === kind && each.day <= lastDay);
      await mustLoad(kind, [`insurer_code,${header}`, ...rows.map(({ row }) => `99,${row}`)].join('\n'));
    }
  }

  private below(limit: number): number {
    return this.dice.pop()! % limit;
  }

  private issue(index: number): void {
    const day = addDays('2025-04-01', this.below(400));
    const years = index % 3 === 1 && { secondPremium: { amount: '281.17' } };
    const vehicle = () =>
      car({
        owners: [citizen(index + 1)],
        massF1: 1200 + index,
        premium: { amount: `${200 + this.below(300)}.55`, currency: currencyOn(day) },
        sticker: sticker(addDays(day, 20)),
        ...years,
      });
    const objects = index % 4 === 2 ? [vehicle(), vehicle()] : [vehicle()];
    const target = { id: '', vin: objects[0]!.vin };
    const later = (run: (date: Day) => Promise<unknown>, days = 1 + this.below(150)): void =>
      void this.steps.push({ day: addDays(day, days), run: () => run(addDays(day, days)) });
    later(async () => (target.id = (await issuePolicy(this.insurer, policyOf(objects))).id), 0);
    if (index === 7) return later(() => annulPolicy(this.insurer, { id: target.id }), 0);

    const owner = { ...citizen(index + 100), address: { ...address, postcode: '4000' } };
    const change = { reason: 'Продажба', owners: [owner], vehicle: { kind: 'truck', massF1: 3400 } };
    if (index % 2 === 0) later(() => changePolicy(this.insurer, { ...target, ...change } as never));
    if (index % 5 < 2) later(() => terminatePolicy(this.insurer, target), 160 + this.below(150));
    const premium = { amount: `-${1 + this.below(40)}.33` };
    later((date) => correctPremium(this.insurer, { ...target, date, premium }), this.below(330));
  }

  private loadPast(index: number): void {
    const start = addDays('2024-10-01', this.below(560));
    const { id, name } = citizen(index + 200);
    const plate = `CB${1000 + index}XX`;
    const number = `${plate}-${id}`;
    const premium = index % 9 === 0 ? '' : `${150 + index}.10`;
    const row = [number, vin(9000 + index), plate, start, addDays(start, 364), 'egn', id, name, premium];
    this.rows.push({ day: addDays(start, -40), kind: 'policies', row: row.join() });
    // Some events fall outside the cover, and some have two injured parties.
    const eventDate = addDays(start, this.below(440) - 35);
    for (let party = 0; party < (index % 3 === 0 ? 2 : 1); party++)
      this.claim(`${number}/${party}`, number, eventDate);
  }

  private claim(number: string, policy: string, eventDate: Day): void {
    let day = addDays(eventDate, [0, 0, 3, 95][this.below(4)]!);
    let [reserve, paid, currency] = [50_000 + this.below(400_000), 0, currencyOn(day)];
    const money = (cents: number): string => fromCents(BigInt(cents));
    const damage = ['1,PB7777XX', '1,ZZZ901', '2,ZZZ400', '1,ZZZ100'][this.below(4)];
    const row = [number, policy, eventDate, day, money(reserve), currency, damage];
    this.rows.push({ day, kind: 'claims', row: row.join() });

    for (let reference = 1; reference <= 7; reference++) {
      day = addDays(day, [0, 0, 1, 30, 70][this.below(5)]!);
      if (currency !== currencyOn(day)) [reserve, paid, currency] = [Math.round(reserve / 1.95583), 0, 'EUR'];
      const part = this.below(reserve + 1);
      const moves: [change: number, payment: number, turn?: 'refused' | 'reopened'][] =
        reserve === 0
          ? [
              [40_001, 0, 'reopened'],
              [0, -Math.floor(paid / 2)],
            ]
          : [
              [-part, part],
              [-reserve, part],
              [-reserve, 0, 'refused'],
              [12_345, 0],
            ];
      const [change, cents, turn] = moves[this.below(moves.length)]!;
      [reserve, paid] = [reserve + change, paid + cents];
      const turns = ['refused', 'reopened'].map((each) => (each === turn ? day : ''));
      const cells = [number, reference, day, money(change), money(cents), currency, ...turns, '77.77'];
      this.rows.push({ day, kind: 'claim-movements', row: cells.join() });
    }
  }
}
