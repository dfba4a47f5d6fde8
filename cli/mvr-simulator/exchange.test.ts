import { expect, test } from 'vitest';
import { demoFleet } from '@/services/demo/fleet';
import { exchangeFiles, exchangeRoot } from '@/services/uninsured/exchange-files';
import { listMvrFiles } from '@/services/uninsured/mvr-files';
import { prepareNotices, recordSending } from '@/services/uninsured/notify-owners';
import { releaseDeregistrations } from '@/services/uninsured/release-deregistrations';
import { requestOwners } from '@/services/uninsured/request-owners';
import { showCase } from '@/services/uninsured/show-case';
import { checkCover } from '@/services/cover/check-cover';
import { withDatabase } from '@/testing/database';
import { vin } from '@/testing/insurance';
import { at } from '@/testing/policies';
import { casesOf, feed, mvr, registrar, statesOf, sweep } from '@/testing/uninsured';
import { SimulatedExchange } from './exchange';
import { parseFleet } from './fleet';

withDatabase();

const shared = demoFleet[4]!;
let simulator: SimulatedExchange | undefined;

function exchange(time: string) {
  return at(time, async () => {
    await exchangeFiles();
    await (simulator ??= new SimulatedExchange(exchangeRoot(), parseFleet([shared]))).work();
    await exchangeFiles();
  });
}

test('the simulator feeds its vehicles, names each of their owners, and leaves out a vehicle that it does not know', async () => {
  await exchange('2026-06-01');
  await feed('2026-06-01', `Z1,${vin(1)},car`);
  await sweep('2026-06-01T02:30');
  await at('2026-06-01T09:00', () => requestOwners(registrar, {}));
  await exchange('2026-06-01T09:01');

  expect(await statesOf('Z1')).toEqual(['closed not-in-reply']);
  const { owners } = await showCase(registrar, {
    id: (await casesOf(shared.plate))[0]!.id,
    purpose: 'Проба',
  });
  expect(owners!.map(({ ownerName }) => ownerName).sort()).toEqual(
    shared.owners.map(({ name }) => name).sort(),
  );
  expect(owners).toMatchObject(Array(2).fill({ settlement: 'Бургас', settlementCode: '07079' }));
});

test('it confirms a deregistration notice, and its feed then marks the vehicle', async () => {
  await at('2026-06-01T10:00', async () => {
    await recordSending(registrar, { id: (await prepareNotices(registrar, {})).id, sentOn: '2026-06-01' });
  });
  await exchange('2026-06-16');
  await at('2026-06-16T10:00', () => releaseDeregistrations(registrar, {}));
  expect((await listMvrFiles(mvr, {})).items).toMatchObject([{ kind: 'deregistration' }]);

  await exchange('2026-06-16T10:01');
  expect((await listMvrFiles(mvr, {})).items).toEqual([]);
  expect(await checkCover(registrar, { plate: shared.plate })).toMatchObject({ deregisteredUninsured: true });
});
