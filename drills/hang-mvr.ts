import assert from 'node:assert/strict';
import { type Answer, percentile } from '@/bench/load';
import { readConfig } from '@/domain/config';
import { demoFleet } from '@/services/demo/fleet';
import type { Drill, Stage } from './stage';
import { until } from './until';

const { LIMIT_MVR_CALLS, LIMIT_REQUESTS_IN_FLIGHT, MVR_TIMEOUT_MS } = readConfig({});

/** Enough to take every place, if nothing else bounded them. */
const LOOKUPS = LIMIT_REQUESTS_IN_FLIGHT + 50;

/** Long enough that none times out while the drill looks on, even on a slow machine. */
const TIMEOUT_MS = 3 * MVR_TIMEOUT_MS;

async function behave({ mvrUrl }: Stage, mode: string): Promise<void> {
  const response = await fetch(`${mvrUrl}/behaviour`, { method: 'PUT', body: JSON.stringify({ mode }) });
  assert.equal(response.status, 200);
}

function lookUp({ client, insurer, ledger }: Stage): Promise<Answer> {
  const { plate = '', certificateNumber = '' } = demoFleet[6] ?? {};
  ledger.personalValues.push(plate, certificateNumber);
  return client.send({
    path: '/api/v1/vehicle-lookups',
    headers: { authorization: `Bearer ${insurer.key}` },
    body: { plate, certificateNumber, endUser: 'agent-1' },
  });
}

export const hangMvr: Drill = {
  settings: { MVR_TIMEOUT_MS: String(TIMEOUT_MS) },
  async run(stage) {
    const { sql, ledger } = stage;
    await behave(stage, 'silent');
    const hanging = Array.from({ length: LIMIT_MVR_CALLS }, () => lookUp(stage));
    await until('every lookup was waiting for MVR', async () => {
      return (await sql`select from vehicle_lookups where outcome = 'asked'`).length === LIMIT_MVR_CALLS;
    });
    let ended = 0;
    for (const lookup of hanging) void lookup.then(() => ended++);

    const beyond: Answer[] = [];
    while (hanging.length + beyond.length < LOOKUPS)
      beyond.push(...(await Promise.all(Array.from({ length: 20 }, () => lookUp(stage)))));
    // There are five times as many of them as connections, so this could not happen if each held one.
    await ledger.progress();
    assert.equal(ended, 0, 'The other work went on only once MVR had timed out');

    for (const { status, text } of [...beyond, ...(await Promise.all(hanging))])
      assert.deepEqual([status, (JSON.parse(text) as { code: string }).code], [503, 'mvr-unavailable']);
    await behave(stage, 'normal');
    assert.equal((await lookUp(stage)).status, 200);

    const median = Math.round(
      percentile(
        beyond.map(({ ms }) => ms),
        0.5,
      ),
    );
    return `${hanging.length} lookups hung until their time-out, and ${beyond.length} more got 503 in a median of ${median} ms. Policies were issued meanwhile.`;
  },
};
