import { runJob } from '@/services/jobs/run-job';
import { operator } from '@/services/use-case';
import { defineCommand } from '../command';
import { openDatabase } from '../database';

export const command = defineCommand({
  args: ['name'],
  async run({ args: { name } }) {
    await openDatabase();
    await runJob(operator('command'), { name });
    return { text: `The job ${name} is done.`, json: { job: name, done: true } };
  },
});
