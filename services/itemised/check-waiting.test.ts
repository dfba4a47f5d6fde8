import { text } from 'node:stream/consumers';
import { sql } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { database, transaction } from '@/db/connection';
import { holdLock } from '@/db/locks';
import { fileChunks } from '@/db/schema/files';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { placesNaming } from '@/testing/dump';
import { ANA, loadInsurers } from '@/testing/insurance';
import { contract, report, storedRecord, TODAY } from '@/testing/itemised';
import { killAtWrite } from '@/testing/simulation/kill';
import { atTime } from '../clock';
import { cleanUp } from '../jobs/clean-up';
import { readSettings } from '../settings/read-settings';
import { checkWaitingReports } from './check-waiting';
import { downloadReceipt, downloadReport } from './download-report';
import { listReports, readReceipt, readReportProgress } from './read-reports';
import { sendReport } from './send-report';

withDatabase();

let insurer: Caller;
beforeAll(async () => void (insurer = await loadInsurers()));

const regular = (...records: string[]) => report('regularReport insurer="91" quarter="2026Q2"', ...records);
const hand = async (xml: string) => {
  const { id } = await atTime(TODAY, () =>
    sendReport(insurer, { fileName: 'q2.xml', content: [Buffer.from(xml)] }),
  );
  return { id };
};
const stateOf = async (sent: { id: string }) => (await readReportProgress(insurer, sent)).state;

test('reports are checked in the order of arrival, and III.1.1 holds each to its sender', async () => {
  await hand(regular(contract('A')));
  const correction = await hand(report('correctiveReport insurer="91"', '<contract id="A" mass="1900"/>'));
  const foreign = await hand(report('correctiveReport insurer="92"'));
  await checkWaitingReports();
  expect(await stateOf(correction)).toBe('accepted');
  expect((await readReceipt(insurer, foreign)).errors).toMatchObject([
    { rule: 'III.1.1', code: 'report-of-another' },
  ]);
});

test('a check that is killed midway leaves nothing, and the next run takes the report', async () => {
  const sent = await hand(regular(contract('B')));
  expect(await killAtWrite('itemised_identifiers', checkWaitingReports)).toBe(true);
  expect([await stateOf(sent), await storedRecord('B')]).toEqual(['checking', undefined]);
  await Promise.all([checkWaitingReports(), checkWaitingReports()]);
  expect((await readReceipt(insurer, sent)).counts!.contract.added).toBe(1);
});

test('a run does not queue behind a check that is still going', async () => {
  const sent = await hand(regular(contract('C')));
  await transaction(async (tx) => {
    await holdLock(tx, 'itemised-reports');
    await checkWaitingReports();
  });
  expect(await stateOf(sent)).toBe('checking');
  await checkWaitingReports();
  expect(await stateOf(sent)).toBe('accepted');
});

test('a report that faults is refused, and does not hold up the next', async () => {
  const lost = await hand(regular(contract('D')));
  const { file } = await readReceipt(insurer, lost);
  await database()
    .delete(fileChunks)
    .where(sql`file_id = ${file.id}`);
  const next = await hand(regular(contract('E')));
  await checkWaitingReports();
  expect([await stateOf(lost), await stateOf(next)]).toEqual(['refused', 'accepted']);
});

test('another insurer’s reports look absent', async () => {
  const sent = await hand(regular());
  const stranger = person('insurer', crypto.randomUUID());
  expect((await listReports(stranger, {})).items).toEqual([]);
  for (const useCase of [readReceipt, readReportProgress, downloadReport])
    await expect(useCase(stranger, sent)).rejects.toMatchObject({ kind: 'not-found' });
  await expect(downloadReceipt(stranger, { ...sent, format: 'csv', locale: 'en' })).rejects.toMatchObject({
    kind: 'not-found',
  });
});

test('a refused file goes back only to its insurer, and leaves no trace after an upload’s term', async () => {
  const [sound, faulty] = [regular(contract('F')), regular(contract('G').replace('1980', ANA))];
  const [kept, refused] = [await hand(sound), await hand(faulty)];
  await checkWaitingReports();
  const receipt = await downloadReceipt(insurer, { ...refused, format: 'csv', locale: 'en' });
  expect(await text(receipt.content)).toMatch(/Refused[^]*\n2.Contract.G.III\.2\.2\/1\.17.+keeperBirthYear/);
  await expect(downloadReport(person('kfn'), refused)).rejects.toMatchObject({ kind: 'forbidden' });

  const { uploadRetentionDays } = await readSettings(database());
  const cleanAfter = (days: number) => atTime(new Date(Date.parse(TODAY) + days * 86_400_000), cleanUp);
  await cleanAfter(uploadRetentionDays);
  expect(await text((await downloadReport(insurer, refused)).content)).toBe(faulty);
  expect(await placesNaming(ANA)).toEqual(['file_chunks', 'itemised_reports']);
  await cleanAfter(uploadRetentionDays + 1);
  await expect(downloadReport(insurer, refused)).rejects.toMatchObject({ code: 'upload-erased' });
  expect(await placesNaming(ANA)).toEqual([]);
  expect(await text((await downloadReport(person('kfn'), kept)).content)).toBe(sound);
});
