import { seconds } from '@/bench/measure';
import { killWorkerWriting } from './kill-inside';
import { queueSealing, whenSealed } from './sealing';
import type { Drill } from './stage';

export const killSealing: Drill = {
  async run(stage) {
    const { sql, ledger } = stage;
    // Sealing is over in milliseconds. This holds it between writing its seals and writing their checkpoint.
    await sql.begin(async (gate) => {
      await gate`lock table journal_checkpoints in share mode`;
      await ledger.progress();
      await queueSealing(stage);
      await killWorkerWriting(stage, 'journal_seals');
    });
    const [waiting] = await sql`select count(*) from journal_unsealed`;
    const took = await seconds(() => whenSealed(stage));
    return `Killed between its seals and their checkpoint. The ${waiting?.count} entries that waited were sealed ${took.toFixed(1)} s later.`;
  },
};
