import { beforeAll, expect, test } from 'vitest';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { exported } from '@/testing/imports';
import { mustLoad } from '@/testing/insurance';
import { at, car, company, policyOf, withInsurers } from '@/testing/policies';
import { inventEik } from '../demo/invent';
import { readRegister } from '../imports/read-register';
import { correctPremium } from './correct-premium';
import { terminatePolicy } from './end-policy';
import { policyRegisters } from './registers';

withDatabase();
const insurers = withInsurers();

const purpose = 'Проверка';
const [carrier, trader] = [inventEik(1), inventEik(3)];
const insured = car();

async function read(kind: string, caller: Caller = person('mvr'), asOf?: string) {
  const { items } = await readRegister(caller, { kind, purpose, asOf });
  return items.sort((a, b) => String(a.policyNumber).localeCompare(String(b.policyNumber)));
}

beforeAll(async () => {
  await mustLoad(
    'carriers',
    `eik,name,licence_number,settlement,address\n${carrier},Превоз ООД,L-1,56784,ул. Гарова 2`,
  );
  await mustLoad(
    'dealer-plates',
    `plate,valid_to,trader_id_type,trader_id,trader_name\n123B456,2027-06-30,eik,${trader},Търговец`,
  );
  const { id } = await insurers.issue(policyOf([insured]));
  await insurers.issue(policyOf([{ type: 'dealer-plate', plate: '123B456', premium: { amount: '100.00' } }]));
  await insurers.issue(
    policyOf([], {
      kind: 2,
      policyholder: { idType: 'eik', id: carrier, name: 'Превоз ООД' },
      passengerAccident: { premiumType: 1, seats: 50, premium: { amount: '900.00' } },
    }),
  );
  await at('2026-12-18T10:00', async () => {
    await terminatePolicy(insurers.first, { id });
    await correctPremium(insurers.first, { id, date: '2026-12-18', premium: { amount: '-290.00' } });
  });
});

test('a state body reads the policies of dealer plates and of passengers too (art. 30)', async () => {
  expect(await read('policy-contracts')).toMatchObject([
    { policyNumber: 'BG/99/126000000001', terminatedAt: '2026-12-18T08:00:00.000Z' },
    { policyNumber: 'BG/99/126000000002', carrierAddress: null },
    { kind: '2', insuredSeats: 50, accidentPremium: '900.00', carrierAddress: 'Пловдив, ул. Гарова 2' },
  ]);
  expect(await read('policy-objects')).toMatchObject([
    {
      objectType: 'unregistered',
      vin: insured.vin,
      engineCc: 1400,
      coefficient: '1.00',
      unverified: false,
    },
    { objectType: 'dealer-plate', vin: null, plate: '123B456', registrationValidTo: '2027-06-30' },
  ]);
});

test('stickers, cards and premium corrections name their policy, and are read as of a past day too', async () => {
  const ofPolicy = { insurerCode: '99', policyNumber: 'BG/99/126000000001', vin: insured.vin };
  expect(await read('stickers')).toMatchObject([
    { ...ofPolicy, number: Number(insured.sticker.number), handedOn: '2020-02-03', withdrawal: 'invalid' },
  ]);
  expect(await read('green-cards')).toMatchObject([{ ...ofPolicy, withdrawnOn: '2026-12-18' }]);
  expect(await read('green-cards', person('bureau'), '2026-12-15')).toMatchObject([{ withdrawnOn: null }]);
  expect(await read('premium-corrections')).toMatchObject([{ ...ofPolicy, period: 1, amount: '-290.00' }]);
});

test('a party’s address comes out whole (Annex 2, part 4)', async () => {
  expect((await read('policy-parties')).find(({ identifier }) => identifier === company.id)).toMatchObject({
    ...{ country: 'BG', settlement: '68134', city: 'София', municipality: 'Столична' },
    ...{ province: 'София (столица)', postcode: '1000', address: company.address.line },
  });
});

test('a party that came from MVR is in no insurer’s register (art. 9(9))', async () => {
  const persons = async (caller: Caller) =>
    new Set((await read('policy-parties', caller)).map(({ identifier }) => identifier));
  expect(await persons(person('kfn'))).toEqual(new Set([company.id, carrier, trader]));
  expect(await persons(insurers.first)).toEqual(new Set([company.id, carrier]));
});

test.each(policyRegisters.map(({ name }) => name))(
  '%s exports, and is empty to another insurer',
  async (kind) => {
    expect(await exported(kind, { purpose }, person('bureau'))).toHaveLength((await read(kind)).length);
    expect(await read(kind, insurers.second)).toEqual([]);
  },
);
