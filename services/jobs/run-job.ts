import { z } from 'zod';
import { jobNames } from '@/domain/jobs';
import { Refusal } from '@/domain/refusal';
import { defineUseCase } from '../use-case';
import { jobs } from './jobs';

/** The other jobs need a record to work on. */
export const scheduledJobs = jobNames.filter((each) => jobs[each].cron);

/** Runs a scheduled job at once, in this process. */
export const runJob = defineUseCase({
  event: 'run-job',
  permission: 'run-jobs',
  input: z.object({ name: z.string() }),
  async prepare(_, { name }) {
    const job = scheduledJobs.find((each) => each === name);
    if (!job) throw new Refusal('not-found', 'unknown-job', { name, jobs: scheduledJobs.join(', ') });
    await jobs[job].run('');
  },
  run: () => Promise.resolve(),
});
