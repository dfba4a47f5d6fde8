import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { readCodeBook } from './code-book';
import { addCode, changeCode } from './keep-codes';
import { listCodes, readCode } from './read-codes';

withDatabase();

const registrar = person('registrar');
const named = (code: string) => ({ code, labelBg: code, labelEn: code });

test('a retired code cannot be used anew, stays readable, and keeps its history', async () => {
  const added = await addCode(registrar, {
    list: 'fuel',
    values: { code: 'steam', labelBg: 'Пара', labelEn: 'Steam' },
  });
  expect((await readCodeBook(database())).find('fuel', 'пара')).toBe('steam');

  const values = { labelBg: 'Водна пара', labelEn: 'Steam', retired: true };
  await changeCode(registrar, { values, replaces: added });
  expect((await readCodeBook(database())).find('fuel', 'steam')).toBeUndefined();
  expect((await listCodes(anyone, { list: 'fuel' })).items).toContainEqual(
    expect.objectContaining({ code: 'steam', ...values }),
  );
  const { history } = await readCode(person('kfn'), added);
  expect(history.map((entry) => entry.values.labelBg)).toEqual(['Водна пара', 'Пара']);
});

test('a model lives under its make, and two makes may share a model’s name', async () => {
  await addCode(registrar, { list: 'make', values: named('Образец') });
  await addCode(registrar, { list: 'model', make: 'образец', values: named('Astra') });
  const { items } = await listCodes(anyone, { list: 'model', make: 'Образец' });
  expect(items).toMatchObject([{ make: 'Образец', code: 'Astra' }]);
});

test.each([
  ['a model without a make', { list: 'model', values: named('X') }, 'make', 'model-needs-make'],
  [
    'a model of an unknown make',
    { list: 'model', make: 'None', values: named('X') },
    'make',
    'model-needs-make',
  ],
  [
    'a colour with a make',
    { list: 'colour', make: 'Opel', values: named('X') },
    'make',
    'only-models-have-make',
  ],
  ['a code in another case', { list: 'make', values: named('OPEL') }, 'code', 'code-exists'],
  [
    'another code’s label',
    { list: 'vehicle-kind', values: { ...named('coach'), labelBg: 'автобус' } },
    'labelBg',
    'label-in-use',
  ],
  ['an unknown list', { list: 'shapes', values: named('X') }, 'list', 'not-in-list'],
])('%s is refused', async (_, input, field, code) => {
  await expect(addCode(registrar, input)).rejects.toMatchObject({ fields: [{ field, code }] });
});
