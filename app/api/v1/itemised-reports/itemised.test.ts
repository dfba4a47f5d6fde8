import { expect, test } from 'vitest';
import { issueKey } from '@/services/clients/issue-key';
import { checkWaitingReports } from '@/services/itemised/check-waiting';
import { issueCall } from '@/services/itemised/keep-calls';
import { callApi } from '@/testing/api';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers } from '@/testing/insurance';
import { contract, report } from '@/testing/itemised';

withDatabase();

test('a report is refused, accepted, declared incomplete and completed, with answers that match the document', async () => {
  await loadInsurers();
  const { key } = await issueKey(person('admin'), { name: 'System', role: 'insurer', insurerCode: '91' });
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
    (await callApi(`/itemised-reports/${id}/incomplete`, { key, body: { reason: 'March' } })).status,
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
