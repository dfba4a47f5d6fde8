import { desc } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { issueKey } from '@/services/clients/issue-key';
import { registers } from '@/services/imports/registers';
import { callApi } from '@/testing/api';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { ANA, BORIS, loadInsurers, mustLoad, VERA, vin } from '@/testing/insurance';

withDatabase();

const headers = { 'X-Purpose': 'Inspection' };
const keyOf = async (client: { role: string; insurerCode?: string; intermediary?: boolean }) =>
  (await issueKey(person('admin'), { name: 'System', ...client })).key;
let key: string;

beforeAll(async () => {
  await loadInsurers();
  await mustLoad(
    'policies',
    `number,insurer_code,vin,starts_at,ends_at,owner_id_type,owner_id,owner_name,premium
     P1,91,${vin(1)},2024-01-01,2024-12-31,egn,${ANA},Ана,300
     P1,91,${vin(1)},2024-01-01,2024-12-31,egn,${BORIS},Борис,300
     P2,92,${vin(2)},2024-01-01,2024-12-31,egn,${VERA},Вера,200`,
  );
  key = await keyOf({ role: 'bureau' });
});

/** What is exported like a register but is none, with one role that reads it. */
const readers = { 'uninsured-cases': 'mvr', 'annual-tables': 'kfn' };
const kinds = registers.map(({ name }) => name).filter((name) => !(name in readers));

test.each(kinds)('the Bureau reads %s, and the public does not', async (kind) => {
  expect((await callApi(`/registers/${kind}`, { key, headers })).status).toBe(200);
  expect((await callApi(`/registers/${kind}`, { headers })).status).toBe(401);
});

test.each(Object.entries(readers))(
  '%s are for %s, and not for the Bureau or the public',
  async (kind, role) => {
    const read = async (key?: string) => (await callApi(`/registers/${kind}`, { key, headers })).status;
    expect([await read(await keyOf({ role })), await read(key), await read()]).toEqual([200, 403, 401]);
  },
);

test('pages give every row once, and keep the rows of one record together', async () => {
  const pages: string[][] = [];
  for (let after: string | null = ''; after !== null;) {
    const { body } = await callApi(`/registers/policies?limit=1${after}`, { key, headers });
    pages.push(body.items.map(({ ownerId }: { ownerId: string }) => ownerId).sort());
    after = body.next && `&cursor=${body.next}`;
  }
  expect(pages.filter((page) => page.length > 0).sort()).toEqual([[ANA, BORIS], [VERA]]);
});

test('personal data needs a purpose in the header, and is journalled with it', async () => {
  const refused = await callApi('/registers/policies?purpose=Inspection', { key });
  expect(refused).toMatchObject({ status: 422, body: { errors: [{ code: 'purpose-header-required' }] } });
  expect((await callApi('/registers/insurers', { key })).status).toBe(200);

  const purpose = 'Проверка 1+2 & 3';
  for (const sent of [encodeURIComponent(purpose), Buffer.from(purpose).toString('latin1')]) {
    const { body } = await callApi('/registers/policies', { key, headers: { 'X-Purpose': sent } });
    const [entry] = await database().select().from(journalEntries).orderBy(desc(journalEntries.id)).limit(1);
    expect(entry).toMatchObject({
      purpose,
      records: body.items.map(({ id }: { id: string }) => `policies:${id}`),
    });
    expect(entry!.persons!.toSorted()).toEqual([ANA, BORIS, VERA].map((id) => `egn:${id}`));
  }
});

test('an insurer reads its own records alone, and its intermediary none', async () => {
  const own = { role: 'insurer', insurerCode: '92' };
  const insurer = { key: await keyOf(own), headers };
  expect((await callApi('/registers/policies', insurer)).body.items).toMatchObject([
    { number: 'P2', insurerCode: '92', premium: '200.00', startsAt: '2023-12-31T22:00:00.000Z' },
  ]);
  expect((await callApi('/registers/offences', insurer)).status).toBe(403);
  const intermediary = { key: await keyOf({ ...own, intermediary: true }), headers };
  for (const path of ['/policies', '/registers/policies', '/registers/policies-abroad'])
    expect((await callApi(path, intermediary)).status).toBe(403);
});

test('an unknown register and a bad cursor are named', async () => {
  expect((await callApi('/registers/boats', { key })).body.code).toBe('unknown-kind');
  expect((await callApi('/registers/insurers?cursor=1', { key })).body.errors).toMatchObject([
    { field: 'cursor' },
  ]);
});
