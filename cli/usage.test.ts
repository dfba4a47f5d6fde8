import { expect, test } from 'vitest';
import { UsageError } from './command';
import { command as exportKind } from './commands/export';
import { command as generate } from './commands/generate';
import { command as runJob } from './commands/job-run';
import { command as reportIncome } from './commands/report-premium-income';

test.each([
  ['nightly', runJob],
  ['bicycles', exportKind],
  ['insurers --as-of yesterday', exportKind],
  ['--vehicles many', generate],
  ['--year 26', reportIncome],
])('`%s` is wrong usage, which ends with 2', async (args, command) => {
  await expect(command.run(args.split(' '))).rejects.toThrow(UsageError);
});
