import { eq } from 'drizzle-orm';
import { Temporal } from 'temporal-polyfill';
import { database } from '@/db/connection';
import { policies } from '@/db/schema/policies';
import { found } from '@/domain/refusal';
import { addDays, type Day } from '@/domain/time';
import { changePolicy } from '../policies/change-policy';
import { correctPremium } from '../policies/correct-premium';
import { annulPolicy, terminatePolicy } from '../policies/end-policy';
import { issuePolicy } from '../policies/issue-policy';
import { addGreenCard } from '../policies/keep-green-cards';
import { addSticker } from '../policies/keep-stickers';
import { type DemoInsurer, demoInsurer, type Insured } from './demo-insurer';
import { demoFleet } from './fleet';
import { inventEik } from './invent';
import { demoDealerPlates } from './vehicles';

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
  await refundNextYear(first, today);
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
    const company = { ...policyholder, address };
    await issuePolicy(insurer.caller, {
      ...{ kind: 1, instalments: 1, policyholder: company },
      objects: [{ type: 'dealer-plate', plate: demoDealerPlates[0], premium: { amount: '410.00' } }],
    });

    // MVR tells nothing of group б, so the insurer describes the vehicle and the policy stays unverified.
    const { certificateNumber, region, group, users, comingOwner, ...secret } = found(
      demoFleet.find((known) => known.group),
    );
    const sticker = insurer.sticker(addDays(today, 350));
    await issuePolicy(insurer.caller, {
      ...{ kind: 1, instalments: 1, policyholder: company },
      objects: [{ ...secret, type: 'registered', owners: [company], premium: { amount: '240.00' }, sticker }],
    });
  });
}

/** Annex 1, part 3: a refund in the year after the conclusion is that year's expense. */
async function refundNextYear(insurer: DemoInsurer, today: Day): Promise<void> {
  const days = Temporal.PlainDate.from(today).dayOfYear;
  const { id } = await insurer.insure(days + 20, [8]);
  await insurer.ago(days - 1, () =>
    correctPremium(insurer.caller, { id, date: addDays(today, 1 - days), premium: { amount: '-45.00' } }),
  );
}
