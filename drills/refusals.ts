import assert from 'node:assert/strict';
import { seconds } from '@/bench/measure';
import type { Stage } from './stage';

async function refusal(url: string, mediaType: string): Promise<string> {
  const response = await fetch(url, { signal: AbortSignal.timeout(20_000) });
  const { status, headers } = response;
  assert.deepEqual([url, status, headers.get('content-type')?.split(';')[0]], [url, 503, mediaType]);
  assert.ok(Number(headers.get('retry-after')) > 0, `${url} gave no Retry-After`);
  return response.text();
}

/** Asks the API and a page, which both need the database. Gives the milliseconds that the slower took to refuse. */
export async function expectTurnedAway({ portal }: Stage, code: string): Promise<number> {
  const took = await seconds(async () => {
    const [problem, page] = await Promise.all([
      refusal(`${portal.url}/api/v1/public/settlements?q=Sofia`, 'application/problem+json'),
      refusal(`${portal.url}/insurers`, 'text/html'),
    ]);
    assert.equal((JSON.parse(problem) as { code: string }).code, code);
    assert.match(page, /Опитайте отново.*Try again/);
  });
  return Math.round(took * 1000);
}
