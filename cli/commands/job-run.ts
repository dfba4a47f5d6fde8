import { runJob, scheduledJobs } from '@/services/jobs/run-job';
import { readRetention } from '@/services/retention/read-retention';
import { operator } from '@/services/use-case';
import { defineCommand, UsageError } from '../command';
import { openDatabase } from '../database';
import { describeRetention } from '../describe-retention';

export const command = defineCommand({
  args: ['name'],
  async run({ args: { name } }) {
    if (!scheduledJobs.some((job) => job === name))
      throw new UsageError(`There is no job "${name}". The jobs are: ${scheduledJobs.join(', ')}.`);
    await openDatabase();
    await runJob(operator('command'), { name });
    const [run] = name === 'retention' ? (await readRetention(operator('command'), {})).runs : [];
    return {
      text: run ? describeRetention(run) : `The job ${name} is done.`,
      json: { job: name, done: true, ...(run && { run }) },
    };
  },
});
