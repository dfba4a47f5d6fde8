import { expect, test } from 'vitest';
import { z } from 'zod';
import { anyone } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { exported } from '@/testing/imports';
import { mustLoad, vin } from '@/testing/insurance';
import { withMvr } from '@/testing/mvr';
import { at, citizen, description, MONDAY, policyOf, sticker, withInsurers } from '@/testing/policies';
import { checkCover } from '../cover/check-cover';
import { lookUpVehicle } from '../mvr/look-up-vehicle';
import { defineUseCase, operator } from '../use-case';
import { vehiclesFile } from '../vehicles/file';
import { importRows } from './import-rows';
import { importKinds } from './kinds';
import { lockRegister } from './write-plan';
import type { ImportRun } from './import-kind';

withDatabase();
const mvr = withMvr();
const insurers = withInsurers();

const vehicle = { ...description, plate: 'CB0001XX', vin: vin(1) };
const certificateNumber = '123456789';

test('a vehicle is looked up, insured and checked while every register is being imported, and the vehicle with it', async () => {
  await mustLoad('vehicles', `plate,vin,kind,colour\n${vehicle.plate},${vehicle.vin},car,white`);
  mvr.know({ ...vehicle, certificateNumber, owners: [citizen(1)] });

  async function sell() {
    const { plate } = vehicle;
    const lookup = await lookUpVehicle(insurers.first, { plate, certificateNumber, endUser: 'agent' });
    const object = {
      type: 'registered',
      lookupId: lookup.id,
      premium: { amount: '300.00' },
      sticker: sticker(),
    };
    await insurers.issue(policyOf([object]));
    return checkCover(anyone, { plate });
  }

  const importing = defineUseCase({
    event: 'import-file',
    permission: 'run-jobs',
    input: z.object({}),
    async run(context) {
      await importRows(context, vehiclesFile, [{ ...vehicle, colour: 'red' }]);
      // A range must not shrink past a sticker that is being issued. Those files have a few rows, and take no time.
      for (const kind of importKinds.filter(({ name }) => name !== 'sticker-ranges'))
        await lockRegister({ tx: context.tx, kind, sender: context.actor } as ImportRun);
      return { answer: await sell(), meanwhile: await exported('vehicles') };
    },
  });

  expect(await at(MONDAY, () => importing(operator('command'), {}))).toMatchObject({
    answer: { insured: true },
    meanwhile: [{ colour: 'white' }],
  });
  expect(await exported('vehicles')).toMatchObject([{ colour: 'red' }]);
});
