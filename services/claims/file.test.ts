import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import type { Caller } from '@/domain/permissions';
import { withDatabase } from '@/testing/database';
import { brief, exported, load, upload } from '@/testing/imports';
import { expectRoundTrip, loadInsurers, mustLoad, vin } from '@/testing/insurance';

withDatabase();

const CLAIMS = 'insurer_code,number,policy_number,event_date,filed_on,reserve';
const MOVEMENTS = 'insurer_code,claim_number,reference,date,reserve_change,payment,currency';
const DATES = '2025-03-01,2025-03-02';

let insurer: Caller;
beforeAll(async () => {
  insurer = await loadInsurers();
  const policies = [`P,91,${vin(1)}`, `G,91,${vin(2)}`, `G,91,${vin(3)}`, `Q,92,${vin(4)}`];
  await mustLoad(
    'policies',
    `number,insurer_code,vin,starts_at,ends_at\n${policies.map((row) => `${row},2025-01-01,2025-12-31`).join('\n')}`,
  );
});

/** Opens a claim with a reserve of BGN 1000, and loads movements of it, skipping the refused ones. */
async function move(claim: string, ...rows: string[]) {
  await mustLoad('claims', `${CLAIMS}\n91,${claim},P,${DATES},1000`);
  const report = await load(
    'claim-movements',
    [MOVEMENTS, ...rows.map((row) => `91,${claim},${row}`)].join('\n'),
    { skipRefused: true },
  );
  return brief(report.refused);
}

test('claims of a policy, of a group’s vehicle, of casco and of the Fund load, and load again unchanged', async () => {
  const file = `${CLAIMS},vin,claim_type,plate
    91,A1,P,${DATES},100,,,
    91,A2,G,${DATES},100,${vin(3)},,
    91,A3,,${DATES},100,,casco,CB1234HP
    gf,A1,,2026-01-01,2026-01-02,100,,,
    91,A4,P,2026-01-01,2026-01-02,100,,,`;
  const report = await mustLoad('claims', file);
  expect([report.added, brief(report.warnings)]).toEqual([5, ['6 event_date event-outside-cover']]);
  expect(await mustLoad('claims', file)).toMatchObject({ unchanged: 5 });
  expect((await exported('claims')).filter(({ number }) => number === 'A1')).toMatchObject([
    { insurer_code: '91', currency: 'BGN', damage_kind: '1', claim_type: 'liability' },
    { insurer_code: 'GF', currency: 'EUR' },
  ]);
  await expectRoundTrip('claims');
});

test('a claim needs its insurer’s policy, one vehicle, a positive reserve and dates in order', async () => {
  const report = await load(
    'claims',
    `${CLAIMS},vin
     91,B1,,${DATES},100,
     91,B2,Q,${DATES},100,
     91,B3,G,${DATES},100,
     91,B4,G,${DATES},100,${vin(1)}
     91,B5,P,${DATES},0,
     91,B6,P,2025-03-02,2025-03-01,100,`,
  );
  expect(brief(report.refused)).toEqual([
    '2 policy_number claim-needs-policy',
    '3 policy_number unknown-policy',
    '4 vin claim-needs-vehicle',
    '5 vin vehicle-not-on-policy',
    '6 reserve first-reserve-not-positive',
    '7 filed_on before-the-event',
  ]);
});

test('a plate that is not the policy’s is named as the fault, unless the chassis number vouches for it', async () => {
  await mustLoad(
    'policies',
    `number,insurer_code,vin,plate,starts_at,ends_at\nR,91,${vin(5)},CB1AA,2025-01-01,2025-12-31`,
  );
  const report = await load(
    'claims',
    `${CLAIMS},vin,plate\n91,R1,R,${DATES},100,,CB2AA\n91,R2,R,${DATES},100,${vin(5)},CB2AA`,
  );
  expect(brief(report.refused)).toEqual(['2 plate vehicle-not-on-policy']);
});

test('art. 12(2): only an insurer with its seat in Bulgaria reports claims written abroad', async () => {
  await mustLoad('insurers', 'country,identification_code,name,insurer_code\nDE,HRB1,Beispiel,93');
  const report = await load('claims', `${CLAIMS},host_country\n93,H1,RO-1,${DATES},100,RO`);
  expect(brief(report.refused)).toEqual(['2 host_country bulgarian-insurers-only']);
});

test('a movement names a claim of its own insurer', async () => {
  const report = await load(
    'claim-movements',
    `${MOVEMENTS}\n91,none,1,2025-04-01,5,,\n92,A1,1,2025-04-01,5,,\n91,,1,2025-04-01,5,,`,
  );
  expect(brief(report.refused)).toEqual([
    '2 claim_number unknown-claim',
    '3 claim_number unknown-claim',
    '4 claim_number required',
  ]);
});

test('the ledger only grows', async () => {
  expect(await move('L', '1,2025-04-01,-400,400,')).toEqual([]);
  await mustLoad('claim-movements', `${MOVEMENTS}\nGF,A1,1,2026-02-01,-100,100,`);
  expect(await move('L', '1,2025-04-01,-400,400,')).toEqual([]);
  expect(await move('L', '1,2025-04-01,-400,300,')).toEqual(['2 reference movement-differs']);
  expect(brief((await load('claims', `${CLAIMS}\n91,L,P,${DATES},10`)).refused)).toEqual([
    '2 reserve claim-has-movements',
  ]);
  await expect(database().$client`update claim_movements set payment = 0`).rejects.toThrow('not allowed');
  await expectRoundTrip('claim-movements');
});

test('a payment needs a reserve change', async () => {
  expect(await move('M', '1,2025-04-01,,50,', '2,2025-04-01,,,', '3,2025-04-01,0,50,')).toEqual([
    '2 reserve_change payment-needs-reserve-change',
    '3 reserve_change empty-movement',
  ]);
});

test('neither the reserve nor the sum paid falls below 0, also once rows are skipped', async () => {
  expect(
    await move('N', '1,2025-04-01,-2000,500,', '2,2025-04-02,0,-500,', '3,2025-04-03,-1000,100,'),
  ).toEqual(['2 reserve_change reserve-below-zero', '3 payment paid-below-zero']);
  expect(await move('N', '4,2025-03-10,-1,,')).toEqual(['2 reserve_change reserve-below-zero']);
});

test('a long run of overdrawing rows is refused to the last', async () => {
  const rows = Array.from({ length: 30 }, (_, index) => `${index},2025-04-01,-2000,,`);
  expect(await move('O', ...rows)).toHaveLength(30);
});

test('a claim in leva may move in euro, its reserve converted once', async () => {
  expect(await move('E', '1,2026-02-01,-511.30,,', '2,2026-02-01,1,,USD')).toEqual([
    '2 reserve_change reserve-below-zero',
    '3 currency not-the-claims-currency',
  ]);
  expect(await move('E', '1,2026-02-01,-511.29,500,', '2,2026-02-02,5,,BGN')).toEqual([
    '3 currency claim-turns-to-euro-once',
  ]);
});

test('an insurer cannot write or detect the claims of another, or of the Fund', async () => {
  await mustLoad('claims', `${CLAIMS}\n92,X,Q,${DATES},100`);
  const claims = await upload(insurer, 'claims', `${CLAIMS}\n92,X,Q,${DATES},100\nGF,Y,,${DATES},100`);
  const movements = await upload(
    insurer,
    'claim-movements',
    `${MOVEMENTS}\n92,X,1,2025-04-01,5,,\nGF,A1,1,2026-02-01,-100,100,`,
  );
  for (const { counts } of [claims, movements]) expect(counts).toMatchObject({ refused: 2, unchanged: 0 });
});
