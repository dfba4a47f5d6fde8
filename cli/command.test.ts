import { expect, test } from 'vitest';
import { defineCommand, UsageError } from './command';
import { commandJson } from './json';

const echo = defineCommand({
  args: ['kind', 'file'],
  options: {
    role: { help: '', value: ['admin', 'auditor'], required: true },
    set: { help: '', value: 'COLUMN=VALUE', multiple: true },
    'dry-run': { help: '' },
  },
  run: async (input) => ({ text: '', json: input }),
});

test('arguments are named and options may stand anywhere', async () => {
  const outcome = await echo.run('--set a=1 insurers --role admin f.csv --set b=2 --lang bg'.split(' '));
  expect(outcome?.json).toMatchObject({
    args: { kind: 'insurers', file: 'f.csv' },
    options: { role: 'admin', set: ['a=1', 'b=2'], 'dry-run': false },
    locale: 'bg',
    json: false,
  });
});

test.each([
  ['insurers --role admin', 'FILE is missing'],
  ['insurers a b --role admin', 'Unexpected argument "b"'],
  ['insurers a', '--role is required'],
  ['insurers a --role king', '--role takes admin, auditor, not "king"'],
  ['insurers a --role admin --lang de', '--lang takes bg, en'],
  ['insurers a --role admin --force', '--force'],
])('"%s" is wrong usage', async (line, message) => {
  const run = echo.run(line.split(' '));
  await expect(run).rejects.toThrow(UsageError);
  await expect(run).rejects.toThrow(message);
});

test('JSON names its fields in snake case at every depth, and leaves data as it is', () => {
  const result = { insurerCode: 'aB', accidentYears: [{ paidAt: new Date(0), byCurrency: { EUR: null } }] };
  expect(JSON.parse(commandJson(result))).toEqual({
    insurer_code: 'aB',
    accident_years: [{ paid_at: '1970-01-01T00:00:00.000Z', by_currency: { EUR: null } }],
  });
});
