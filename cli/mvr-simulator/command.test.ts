import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { readConfig } from '@/domain/config';
import { fetchRegistration } from '@/services/mvr/client';
import { EXECUTABLE } from '../paths';
import { readFleet } from './fleet';

const folder = mkdtempSync(join(tmpdir(), 'fleet-'));
afterAll(() => rmSync(folder, { recursive: true }));

const owners = [{ idType: 'egn', id: '7523169263', name: 'Ана Примерова' }];
const vehicle = { plate: 'CB0001AA', vin: 'ZZT00000000000001', certificateNumber: '1', owners };

function fileOf(vehicles: object[]): string {
  writeFileSync(join(folder, 'fleet.json'), JSON.stringify(vehicles));
  return join(folder, 'fleet.json');
}

test('the command serves a file’s vehicles, says that it is a simulator, obeys its control and ends with its parent', async () => {
  const args = ['mvr-simulator', '--port', '0', '--mode', 'refusing', '--vehicles', fileOf([vehicle])];
  const child = fork(EXECUTABLE, args, { silent: true, execArgv: [] });
  onTestFinished(() => void child.kill());
  const [[url], [printed]] = await Promise.all([once(child, 'message'), once(child.stdout!, 'data')]);
  expect(String(printed)).toContain('a simulator, not MVR');

  const ask = () =>
    fetchRegistration(
      { requestNumber: 1, plate: vehicle.plate, certificateNumber: '1' },
      readConfig({ MVR_URL: url }),
    );
  await expect(ask()).rejects.toThrow('refused');
  const answer = await fetch(`${url}/behaviour`, { method: 'PUT', body: '{"mode": "normal"}' });
  expect(await answer.json()).toMatchObject({ simulator: expect.stringContaining('not MVR') });
  expect(await ask()).toMatchObject({ vehicle: { vin: vehicle.vin }, owners });

  child.disconnect();
  expect(await once(child, 'exit')).toEqual([0, null]);
  await expect(ask()).rejects.toThrow('unreachable');
});

test('a bad vehicle in the file is named by its place', async () => {
  await expect(readFleet(fileOf([vehicle, { ...vehicle, vin: '?' }]))).rejects.toMatchObject({
    code: 'bad-fleet-file',
    fields: [{ field: '1.vin', code: 'bad-vin' }],
  });
});
