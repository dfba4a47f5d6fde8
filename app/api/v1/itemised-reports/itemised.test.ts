import { beforeAll, expect, test } from 'vitest';
import { issueKey } from '@/services/clients/issue-key';
import { runImport } from '@/services/imports/run-import';
import { checkWaitingReports } from '@/services/itemised/check-waiting';
import { issueCall } from '@/services/itemised/keep-calls';
import { callApi } from '@/testing/api';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers } from '@/testing/insurance';
import { contract, report } from '@/testing/itemised';

withDatabase();

let key: string;
beforeAll(async () => {
  await loadInsurers();
  ({ key } = await issueKey(person('admin'), { name: 'System', role: 'insurer', insurerCode: '91' }));
});

test('a report is refused, accepted, declared incomplete and completed, with answers that match the document', async () => {
  async function send(root: string, record: string) {
    const sent = await callApi('/itemised-reports', {
      key,
      body: report(`${root} insurer="91" quarter="2026Q1"`, record),
    });
    expect(sent).toMatchObject({
      status: 202,
      headers: { location: `/api/v1/itemised-reports/${sent.body.id}` },
    });
    await checkWaitingReports();
    return (await callApi(`/itemised-reports/${sent.body.id}`, { key })).body;
  }

  expect(await send('regularReport', contract('A').replace('1850', '0'))).toMatchObject({
    state: 'refused',
    errors: [{ line: 2, record: 'A', rule: 'III.2.2/1.13', message: expect.stringContaining('“mass”') }],
  });
  const { id, counts } = await send('regularReport', contract('A'));
  expect(counts.contract.added).toBe(1);

  expect(
    (await callApi(`/itemised-reports/${id}/gap-declaration`, { key, body: { reason: 'March' } })).status,
  ).toBe(200);
  await issueCall(person('kfn'), {
    kind: 'gap-filling',
    insurerCode: '91',
    quarter: '2026Q1',
    dueOn: '2099-01-01',
    reason: 'March',
  });
  const [{ number }] = (await callApi('/itemised-calls?state=open', { key })).body.items;
  expect((await callApi('/messages', { key })).body.items).toMatchObject([
    { type: 'call-issued', body: { number } },
  ]);

  const filling = await send(`gapFillingReport call="${number}"`, contract('B'));
  expect((await callApi(`/itemised-reports/${id}`, { key })).body.completedBy).toBe(filling.id);
  expect((await callApi('/itemised-calls?state=open', { key })).body.items).toEqual([]);
});

test('part II: annual tables come through the uploads, whole or not at all, and only for the key’s insurer', async () => {
  const tables = (code: number, ibnr: number) =>
    `insurer_code,year,table,row,amount,net_amount
     ${['200', '220', '221', '900'].map((row) => `${code},2025,43B,${row},9000,7200`).join('\n')}
     ${['2025', 'total'].map((row) => `${code},2025,43C6,${row},${ibnr},`).join('\n')}`;
  async function upload(body: string) {
    const { id } = (await callApi('/uploads?kind=annual-tables', { key, body })).body;
    // One run checks the file, and the next applies it.
    await runImport(id);
    await runImport(id);
    return (await callApi(`/uploads/${id}`, { key })).body;
  }
  const stored = async () => (await callApi('/registers/annual-tables', { key })).body.items;

  const faulty = tables(91, 8000);
  expect((await upload(faulty)).refused).toMatchObject([{ row: 7, column: 'amount', code: 'ibnr-differs' }]);
  const skipping = await callApi('/uploads?kind=annual-tables&skipRefused=true', { key, body: faulty });
  expect(skipping).toMatchObject({ status: 422, body: { code: 'no-skipping' } });
  expect((await upload(tables(92, 9000))).refused).toHaveLength(6);
  expect(await stored()).toEqual([]);

  expect(await upload(tables(91, 9000))).toMatchObject({ state: 'applied', added: 6, refused: [] });
  expect(await stored()).toContainEqual(
    expect.objectContaining({ tableCode: '43B', rowCode: '900', netAmount: '7200.00', currency: 'BGN' }),
  );
});
