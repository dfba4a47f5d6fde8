import { expect, test } from 'vitest';
import { captureLog } from '@/testing/log';
import { logFault, logScope, plainWordsOf } from './log';

const lines = captureLog();

test.each([
  ['The query returned no row.', 'The query returned no row.'],
  ["Cannot read properties of undefined (reading 'id')", 'Cannot read properties of undefined…'],
  ['Unexpected token \'И\', "Иван Петров" is not valid JSON', 'Unexpected token…'],
  ['Cannot parse: 1975-03-16', 'Cannot parse…'],
  ['No account for ivan.petrov@example.com', 'No account for…'],
  ['No account for ivan@example.com', 'No account for…'],
  ['No owner named Ivan Petrov', 'No owner named…'],
  ['Unknown plate ca1234ab', 'Unknown plate…'],
  ['Petrov', '…'],
  ['Иван Петров', '…'],
])('of the message %s the log keeps %s', (message, kept) => {
  expect(plainWordsOf(message)).toBe(kept);
});

test('a fault in a job is logged with the job’s id and its frames, and without the value that it quotes', () => {
  const ids = { job: 'run-import', jobId: '17' };
  logScope.run({ ids }, logFault, new RangeError('Cannot parse:\n    at 7523169263'));

  const stack = expect.stringMatching(/^RangeError: Cannot parse…\n\s+at .*log\.test\.ts/);
  expect(lines).toMatchObject([{ level: 'error', msg: 'fault', ...ids, stack }]);
  expect(JSON.stringify(lines)).not.toContain('7523169263');
});
