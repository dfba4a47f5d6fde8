import { expect, test } from 'vitest';
import { withDatabase } from '@/testing/database';
import { brief, load } from '@/testing/imports';
import { ANA, expectRoundTrip, mustLoad } from '@/testing/insurance';

withDatabase();

const HEAD = 'number,person_id_type,person_id,plate,category,committed_on,final_on,revoked_on';

test('an offence loads once, and a later file revokes it', async () => {
  const file = `${HEAD}\nN1,egn,${ANA},св 1234 нр,Speeding,2024-01-10,2024-02-01,`;
  expect(await mustLoad('offences', file)).toMatchObject({ added: 1 });
  expect(await mustLoad('offences', file)).toMatchObject({ unchanged: 1 });
  expect(await mustLoad('offences', `${file}2024-05-01`)).toMatchObject({ changed: 1 });
  await expectRoundTrip('offences');
});

test('an offence needs a valid identifier, and is not final before it is committed', async () => {
  const report = await load('offences', `${HEAD}\nN2,egn,2992070971,A1,drink,2024-01-10,2024-01-09,`);
  expect(brief(report.refused)).toEqual(['2 final_on before-the-offence', '2 person_id bad-egn']);
});
