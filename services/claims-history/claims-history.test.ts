import { buffer } from 'node:stream/consumers';
import { eq } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { claimsHistories } from '@/db/schema/claims-history';
import { journalEntries } from '@/db/schema/journal';
import { rateLimits } from '@/db/schema/rate-limits';
import type { Caller } from '@/domain/permissions';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { ANA, BORIS, loadInsurers, mustLoad, VERA, vin } from '@/testing/insurance';
import { atTime } from '../clock';
import { checkCertificate } from './check-certificate';
import { certificateDocument } from './document';
import { downloadCertificate, fetchCertificate } from './download-certificate';
import { issueCertificate, requestCertificate } from './issue-certificate';

withDatabase();

const NOW = '2025-06-15T09:00Z';
const proof = { idType: 'egn', id: ANA, plate: 'CB1HP', policyNumber: 'P2025' };
const issue = (changes: object = {}) => atTime(NOW, () => issueCertificate(anyone, { ...proof, ...changes }));
let insurer: Caller;

const policy = (number: string, year: number, more: object = {}) => ({
  number,
  insurer_code: '91',
  vin: vin(1),
  plate: 'CB1HP',
  starts_at: `${year}-01-01`,
  ends_at: `${year}-12-31`,
  owner_id_type: 'egn',
  owner_id: VERA,
  policyholder_id_type: 'egn',
  policyholder_id: ANA,
  policyholder_name: 'Ана Петрова-Примерова',
  ...more,
});

/** A claim with a reserve of 100, and movements of `[date, reserve change, payment]`. */
async function claim(policyNumber: string, day: string, ...movements: [string, number, number][]) {
  await mustLoad(
    'claims',
    `insurer_code,number,policy_number,event_date,filed_on,reserve\n91,C${day},${policyNumber},${day},${day},100`,
  );
  const rows = movements.map((movement, index) => `91,C${day},M${index},${movement.join(',')}`);
  if (rows.length > 0)
    await mustLoad(
      'claim-movements',
      ['insurer_code,claim_number,reference,date,reserve_change,payment', ...rows].join('\n'),
    );
}

beforeAll(async () => {
  insurer = await loadInsurers();
  const unnamed = { policyholder_id_type: '', policyholder_id: '', policyholder_name: '' };
  await mustLoad(
    'policies',
    JSON.stringify([
      policy('P2019', 2019),
      policy('P2020', 2020, { plate: 'OLD1' }),
      policy('BORIS', 2021, { policyholder_id: BORIS }),
      policy('ANNULLED', 2022, { annulled_at: '2022-01-01' }),
      policy('PASSENGERS', 2022, { kind: '2' }),
      policy('P2023', 2023, { insurer_code: '92', terminated_at: '2023-03-31' }),
      policy('P2025', 2025),
      policy('OTHER-CAR', 2024, { vin: vin(2), plate: 'CB2HP' }),
      policy('UNNAMED', 2024, { vin: vin(3), plate: 'CB3HP', ...unnamed }),
    ]),
  );
  await claim('P2020', '2020-06-14', ['2020-07-01', -100, 90]);
  await claim('P2020', '2020-06-15', ['2020-07-01', -50, 50], ['2020-08-01', -50, 40]);
  await claim('BORIS', '2021-02-01', ['2021-03-01', -100, 90]);
  await claim('OTHER-CAR', '2024-02-01', ['2024-03-01', -100, 90]);
  await claim('P2025', '2025-01-10');
  await claim('P2025', '2025-01-11', ['2025-02-01', -100, 90], ['2025-03-01', 0, -90]);
  await claim('P2025', '2025-01-12', ['2025-02-01', -30, 30]);
  await claim('P2025', '2025-01-13', ['2025-07-01', -100, 90]);
});

test('it has five years of this person’s liability cover for this vehicle, and the claims paid under it', async () => {
  const { id, code, ...facts } = await issue({ plate: 'св 1 нр', policyNumber: 'р 2025' });
  expect(facts).toEqual({
    period: { from: '2020-06-15', to: '2025-06-15' },
    policyholder: { idType: 'egn', id: ANA, name: 'Ана Петрова-Примерова' },
    vehicle: { vin: vin(1), plate: 'CB1HP' },
    covers: [
      { insurer: 'А', policyNumber: 'P2020', from: '2020-01-01', to: '2020-12-31' },
      { insurer: 'Б', policyNumber: 'P2023', from: '2023-01-01', to: '2023-03-31' },
      { insurer: 'А', policyNumber: 'P2025', from: '2025-01-01', to: '2025-12-31' },
    ],
    claims: [
      { policyNumber: 'P2020', eventDate: '2020-06-15', paidOn: '2020-08-01', isClosed: true },
      { policyNumber: 'P2025', eventDate: '2025-01-12', paidOn: '2025-02-01', isClosed: false },
    ],
  });
  const entries = await database()
    .select()
    .from(journalEntries)
    .where(eq(journalEntries.event, 'issue-claims-history'));
  expect(entries).toMatchObject([
    { persons: [`egn:${ANA}`], records: expect.arrayContaining([`claims_histories:${id}`]) },
  ]);
});

test('a past policy that names no policyholder is its owner’s', async () => {
  const { covers } = await issue({ id: VERA, plate: 'CB3HP', policyNumber: 'UNNAMED' });
  expect(covers).toMatchObject([{ policyNumber: 'UNNAMED' }]);
});

test.each([
  ['an owner who is not the policyholder', { id: VERA }],
  ['another person’s policy', { policyNumber: 'BORIS' }],
  ['a policy for another vehicle', { policyNumber: 'OTHER-CAR' }],
  ['an annulled policy', { policyNumber: 'ANNULLED' }],
  ['a passenger accident policy', { policyNumber: 'PASSENGERS' }],
  ['an unknown plate', { plate: 'X9' }],
])('%s gets the one answer of every miss', async (_, changes) => {
  const miss = { kind: 'not-found', code: 'claims-history-not-found', params: {}, fields: [] };
  await expect(issue(changes)).rejects.toMatchObject(miss);
  await expect(requestCertificate(insurer, { ...proof, ...changes })).rejects.toMatchObject(miss);
  await database().delete(rateLimits);
});

test('ten misses close an identifier, even to the right number, and hits do not count', async () => {
  await issue();
  for (let guess = 0; guess < 10; guess++)
    await expect(issue({ policyNumber: `G${guess}` })).rejects.toMatchObject({ kind: 'not-found' });
  await expect(issue()).rejects.toMatchObject({ kind: 'rate-limited' });
  await database().delete(rateLimits);
});

test('the check gives the dates as they were certified, and too little to name anyone', async () => {
  const { code } = await issue({ id: BORIS, policyNumber: 'BORIS' });
  await claim('BORIS', '2021-05-01', ['2021-06-01', -100, 90]);
  const typed = code.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'о').replaceAll('1', 'l');
  expect(await checkCertificate(anyone, { certificateCode: typed })).toEqual({
    period: { from: '2020-06-15', to: '2025-06-15' },
    initials: 'А. П. П.',
    idEnding: '002',
    vehicleEnding: '0001',
    covers: [{ from: '2021-01-01', to: '2021-12-31' }],
    claims: [{ eventDate: '2021-02-01', paidOn: '2021-03-01', isClosed: true }],
  });
  await expect(
    database().update(claimsHistories).set({ code }).where(eq(claimsHistories.code, code)),
  ).rejects.toThrow();
});

test('a code that was never issued fails the check, and a mistyped one is pointed out', async () => {
  const check = (certificateCode: string) => checkCertificate(anyone, { certificateCode });
  await expect(check('7K2M-9XQ4-B1TD-0RWE')).rejects.toMatchObject({ code: 'no-such-claims-history' });
  await expect(check('7K2M-9XQ4')).rejects.toMatchObject({ fields: [{ code: 'bad-certificate-code' }] });
});

test('the public downloads its paper for an hour, and an insurer only those that it asked for', async () => {
  const own = await issue();
  const download = (id: string, at: string) => atTime(at, () => downloadCertificate(anyone, { id }));
  const { content } = await download(own.id, '2025-06-15T09:59Z');
  expect((await buffer(content)).subarray(0, 5).toString()).toBe('%PDF-');
  const absent = { kind: 'not-found' };
  await expect(download(own.id, '2025-06-15T10:00Z')).rejects.toMatchObject(absent);

  const { id } = await atTime(NOW, () => requestCertificate(insurer, proof));
  expect(await fetchCertificate(insurer, { id })).toMatchObject({ mediaType: 'application/pdf' });
  await expect(download(id, NOW)).rejects.toMatchObject(absent);
  await expect(fetchCertificate(insurer, { id: own.id })).rejects.toMatchObject(absent);
  await expect(fetchCertificate(person('insurer', crypto.randomUUID()), { id })).rejects.toMatchObject(
    absent,
  );
});

test('the paper has the count and the dates of the claims in both languages, and its code on every page', async () => {
  const certificate = await issue();
  const { letterhead, body, footer } = certificateDocument(certificate, {
    checkUrl: 'https://fund.test',
    contact: 'ул. Фондова 2',
    isDemo: false,
  });
  expect(letterhead.lines).toContain('ул. Фондова 2');
  expect(footer).toContain(certificate.code);
  expect(body).toContainEqual({ heading: 'Уредени претенции / Settled claims: 2' });
  expect(body.flatMap((block) => ('rows' in block ? block.rows : []))).toContainEqual([
    '12.01.2025',
    'P2025',
    '01.02.2025',
    'частично платена / partly paid',
  ]);
});
