import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief } from '@/testing/imports';
import { illustrativeScale } from '../demo/illustrative-scale';
import { operator } from '../use-case';
import { draftScale } from './draft-scale';
import { downloadScale, exportScales } from './export-scales';
import { importScale } from './import-scale';
import { countWaitingScales, readScale } from './read-scales';
import { approveScale, returnScale } from './review-scale';
import { scaleInForce } from './stored-scales';

withDatabase();

const [author, approver] = [person('registrar'), person('registrar')];
const json = (changes: object) => JSON.stringify({ ...illustrativeScale, ...changes });
const nameOn = async (day: string) => (await scaleInForce(database(), day))?.name;
const load = (content: string | Buffer, dryRun = false) =>
  importScale(operator('command'), { fileName: 'scale.json', content: Buffer.from(content), dryRun });

test('a scale is in force from its day, and only once a second person has approved it', async () => {
  const { id } = await draftScale(author, { json: json({ name: 'First' }) });
  expect([await countWaitingScales(author, {}), await countWaitingScales(approver, {})]).toEqual([0, 1]);
  expect(await nameOn('2020-01-01')).toBeUndefined();
  await expect(approveScale(author, { id })).rejects.toMatchObject({ code: 'own-scale' });
  await approveScale(approver, { id });
  expect([await nameOn('2019-12-31'), await nameOn('2020-01-01')]).toEqual([undefined, 'First']);
  await expect(returnScale(approver, { id, values: { reason: 'Late' } })).rejects.toMatchObject({
    code: 'scale-already-reviewed',
  });
});

test('the database refuses an author as the approver', async () => {
  const insert = database().$client`
    insert into scales (change_id, changed_at, name, valid_from, rules, state, author_id, author, created_at, reviewer_id, reviewer)
    select change_id, changed_at, name, '1999-01-01', rules, state, author_id, author, created_at, author_id, author from scales`;
  await expect(insert).rejects.toMatchObject({ constraint_name: 'own_scale' });
});

test('a returned scale keeps its reason, downloads as it came and is never in force', async () => {
  const text = json({ name: 'Returned', validFrom: '2021-01-01' });
  const { id } = await draftScale(author, { json: text });
  await returnScale(approver, { id, values: { reason: 'Too strict' } });
  expect(await readScale(author, { id })).toMatchObject({ status: 'returned', returnReason: 'Too strict' });
  expect(JSON.parse(String(await buffer((await downloadScale(author, { id })).content)))).toEqual(
    JSON.parse(text),
  );
  expect(await nameOn('2021-01-01')).not.toBe('Returned');
});

test('an import takes effect at once, replaces a scale of the same day, and reads its own export', async () => {
  const file = json({ name: 'Loaded', validFrom: '2022-01-01' });
  expect(await load(file, true)).toMatchObject({ added: 1, isAccepted: true });
  expect(await load(`\ufeff${file}`)).toMatchObject({ added: 1 });
  expect(await load(file)).toMatchObject({ added: 0, changed: 0, unchanged: 1 });
  expect(await load(json({ name: 'Corrected', validFrom: '2022-01-01' }))).toMatchObject({ changed: 1 });
  expect(await nameOn('2022-01-01')).toBe('Corrected');
  const { content } = await exportScales(operator('command'), {});
  expect(await load(await buffer(content))).toMatchObject({ added: 0, changed: 0, refused: [] });
});

test('errors name the place', async () => {
  const classes = [
    { name: 'A', coefficient: '0', next: ['A', 'Z'] },
    { name: 'A', coefficient: 1, next: ['A'] },
  ];
  expect(brief((await load(json({ classes }))).refused)).toEqual([
    '1 entry unknown-class',
    '1 classes.0.coefficient coefficient-not-positive',
    '1 classes.0.next.1 unknown-next-class',
    '1 classes.1.name class-repeated',
  ]);
  expect(brief((await load(json({ classes: [], validFrom: undefined, extra: 1 }))).refused)).toEqual([
    '1 validFrom required',
    '1 classes bad-list-length',
    '1 extra unknown-field',
  ]);
  expect(await load('{\n"name": "A"\n"entry": 1}')).toMatchObject({
    isAccepted: false,
    refused: [{ code: 'scale-not-json', params: { line: 3 } }],
  });
});
