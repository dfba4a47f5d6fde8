import { seconds } from '@/bench/measure';
import { postgresOf, signal } from './processes';
import { expectTurnedAway } from './refusals';
import type { Drill } from './stage';
import { until } from './until';

/** A lost machine closes no connection and sends no error, and neither do stopped processes. */
export const freezeDatabase: Drill = {
  async run(stage) {
    const frozen = postgresOf(stage);
    signal(frozen, 'SIGSTOP');
    try {
      const isNoticed = async (): Promise<boolean> =>
        (await stage.client.send({ path: '/healthz' })).status === 503;
      const noticed = await seconds(() => until('/healthz answered 503', isNoticed, 15));
      const slowest = await expectTurnedAway(stage, 'database-unavailable');
      return `/healthz answered 503 after ${noticed.toFixed(1)} s. From then on, the API and pages answered 503 within ${slowest} ms.`;
    } finally {
      signal(frozen, 'SIGCONT');
    }
  },
};
