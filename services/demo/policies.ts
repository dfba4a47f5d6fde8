import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { database, only } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import { policies } from '@/db/schema/policies';
import { vehicleLookups } from '@/db/schema/vehicle-lookups';
import type { Caller } from '@/domain/permissions';
import type { PolicyAnswer } from '@/domain/policy-answer';
import type { policyRequest } from '@/domain/policy-requests';
import { found } from '@/domain/refusal';
import { addDays, type Day, startOfDay } from '@/domain/time';
import { atTime, now } from '../clock';
import { changePolicy } from '../policies/change-policy';
import { correctPremium } from '../policies/correct-premium';
import { annulPolicy, terminatePolicy } from '../policies/end-policy';
import { issuePolicy } from '../policies/issue-policy';
import { addGreenCard } from '../policies/keep-green-cards';
import { addSticker } from '../policies/keep-stickers';
import { demoFleet } from './fleet';
import { inventEik } from './invent';

type Request = z.input<typeof policyRequest>;
type Insured = NonNullable<Request['objects']>[number];

/** An insurer's system, which issues policies on past days as it would have then. */
class DemoInsurer {
  private nextSticker: number;

  constructor(
    readonly caller: Caller,
    code: number,
    private readonly today: Day,
  ) {
    // The lower half of the range is left for whoever tries the API.
    this.nextSticker = (code - 90) * 100_000_000 + 4001;
  }

  ago<T>(days: number, work: () => Promise<T>): Promise<T> {
    return atTime(
      new Date(startOfDay(addDays(this.today, -days)).getTime() + (9 * 60 + ((days * 37) % 480)) * 60_000),
      work,
    );
  }

  sticker(validUntil: Day): { number: number; validUntil: Day } {
    return { number: this.nextSticker++, validUntil };
  }

  /** The simulator need not be running while the demo loads, so its answer is written down directly. */
  async registered(index: number): Promise<Pick<Insured, 'type' | 'lookupId'>> {
    const { owners, users, comingOwner, certificateNumber, region, group, ...vehicle } = found(
      demoFleet[index],
    );
    const result = {
      vehicle: { ...vehicle, stoppedOn: null, deregisteredOn: null },
      owners,
      users,
      comingOwner,
    };
    const asked = {
      at: now(),
      insurerId: this.caller.actor.insurerId ?? '',
      endUser: 'agent-demo',
      plate: vehicle.plate,
      certificateNumber,
    };
    const { id } = only(
      await database()
        .insert(vehicleLookups)
        .values({ ...asked, outcome: 'mvr', result })
        .returning(),
    );
    return { type: 'registered', lookupId: id };
  }

  /** A liability policy for vehicles of the demo's fleet, concluded `days` ago. */
  insure(
    days: number,
    indexes: number[],
    {
      paidDays = 364,
      object = {},
      ...more
    }: Partial<Request> & { paidDays?: number; object?: Partial<Insured> } = {},
  ): Promise<PolicyAnswer> {
    return this.ago(days, async () => {
      const objects: Insured[] = [];
      for (const index of indexes) {
        const premium = { amount: `${160 + ((index * 23) % 140)}.40` };
        objects.push({
          ...(await this.registered(index)),
          premium,
          sticker: this.sticker(addDays(this.today, paidDays - days)),
          ...object,
        });
      }
      const policyholder = found(demoFleet[indexes[0] ?? 0]?.owners[0]);
      return issuePolicy(this.caller, { kind: 1, instalments: 1, policyholder, objects, ...more });
    });
  }
}

async function demoInsurer(code: number, today: Day): Promise<DemoInsurer> {
  const { id } = only(
    await database()
      .select()
      .from(insurers)
      .where(eq(insurers.insurerCode, String(code))),
  );
  const actor = {
    kind: 'client',
    role: 'insurer',
    id: randomUUID(),
    name: `Demo system ${code}`,
    insurerId: id,
  } as const;
  return new DemoInsurer({ actor, door: 'api', address: '192.0.2.20' }, code, today);
}

/** Policies of every kind for the fleet's first forty vehicles. The rest stay uninsured, to be tried. */
export async function loadDemoPolicies(today: Day): Promise<void> {
  if ((await database().$count(policies, eq(policies.origin, 'issued'))) > 0) return;
  const [first, second, third] = [
    await demoInsurer(91, today),
    await demoInsurer(92, today),
    await demoInsurer(93, today),
  ];
  for (let index = 14; index < 36; index++)
    await found([first, second, third][index % 3]).insure(340 - (index - 14) * 15, [index]);
  await tellStories(first, second, today);
  await insureOthers(first, today);
}

async function tellStories(insurer: DemoInsurer, other: DemoInsurer, today: Day): Promise<void> {
  const { caller } = insurer;
  const { id: paidInParts } = await insurer.insure(200, [0], { instalments: 4, paidDays: 91 });
  for (const days of [112, 20]) {
    await insurer.ago(days, async () => {
      await addSticker(caller, { id: paidInParts, ground: 1, ...insurer.sticker(addDays(today, 94 - days)) });
      await addGreenCard(caller, { id: paidInParts, ground: 4 });
    });
  }
  await insurer.ago(60, () =>
    changePolicy(caller, {
      id: paidInParts,
      reason: 'Заявен обичаен водач',
      driver: found(demoFleet[1]?.owners[0]) as Insured['driver'],
    }),
  );

  // Sold, and left without cover for a while.
  const { id: sold } = await insurer.insure(300, [1]);
  await insurer.ago(140, () => terminatePolicy(caller, { id: sold, reason: 'sale' }));
  await insurer.ago(133, () =>
    correctPremium(caller, { id: sold, date: addDays(today, -140), premium: { amount: '-96.10' } }),
  );
  await other.insure(95, [1]);

  const { id: unsigned } = await insurer.insure(30, [2]);
  await insurer.ago(29, () => annulPolicy(caller, { id: unsigned, reason: 'Договорът не е подписан' }));
  await insurer.insure(75, [9, 3, 4, 5]);
  await insurer.insure(45, [6], {
    object: { secondPremium: { amount: '280.00' }, thirdPremium: { amount: '270.00' } },
  });
}

async function insureOthers(insurer: DemoInsurer, today: Day): Promise<void> {
  const address = { country: 'BG', settlement: '68134', line: 'ул. „Автогарска“ 1' };
  const description = {
    kind: 'car',
    make: 'Toyota',
    model: 'Yaris',
    fuel: 'petrol',
    colour: 'red',
    seats: 5,
    engineCc: 1300,
    powerKw: 73,
  };
  await insurer.ago(12, async () => {
    const policyholder = { idType: 'eik', id: inventEik(1000), name: '„Пример Бус“ ООД' };
    const passengerAccident = { premiumType: 1, vehicles: 6, seats: 294, premium: { amount: '1480.00' } };
    await issuePolicy(insurer.caller, { kind: 2, instalments: 2, policyholder, passengerAccident });
    const foreign = { type: 'foreign', vin: 'ZZF00000000000001', plate: '34ZZ001', ...description };
    await issuePolicy(insurer.caller, {
      ...{ kind: 4, instalments: 1, homeCountry: 'TR', policyholder: { ...policyholder, address } },
      objects: [{ ...foreign, premium: { amount: '190.00' }, sticker: insurer.sticker(addDays(today, 77)) }],
    });
  });
}
