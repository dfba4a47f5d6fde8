import { z } from 'zod';
import { jobNames } from '@/domain/jobs';
import { Refusal } from '@/domain/refusal';
import { defineUseCase } from '../use-case';
import { jobs } from './jobs';

/** Runs a scheduled job at once, in this process. The other jobs need a record to work on. */
export const runJob = defineUseCase({
  event: 'run-job',
  permission: 'run-jobs',
  input: z.object({ name: z.string() }),
  async prepare(_, { name }) {
    const scheduled = jobNames.filter((each) => jobs[each].cron);
    const job = scheduled.find((each) => each === name);
    if (!job) throw new Refusal('not-found', 'unknown-job', { name, jobs: scheduled.join(', ') });
    await jobs[job].run('');
  },
  run: () => Promise.resolve(),
});
