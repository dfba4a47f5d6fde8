import { and, eq, getTableColumns } from 'drizzle-orm';
import { z } from 'zod';
import { uninsuredEntries as entries, uninsuredOwners as owners } from '@/db/schema/uninsured';
import { recordId } from '@/domain/fields';
import { purposeForm } from '@/domain/policy-requests';
import { found } from '@/domain/refusal';
import { snakeCase } from '@/domain/record';
import { fundContact } from '@/domain/settings';
import { pdfDownload, tableDownload } from '../files/download';
import { stationery } from '../injured/letter-parts';
import { when } from '../listing';
import { readSettings } from '../settings/read-settings';
import { defineUseCase } from '../use-case';
import { findBatch } from './batches';
import { NOTICE_TITLE, noticeLetter } from './notice-letter';

const MAILING = [
  'noticeNumber',
  'ownerName',
  'address',
  'settlement',
  'settlementCode',
  'municipality',
  'province',
] as const;

/** A batch's letters, one for each owner, or its mailing list in the same order. With `caseId`, one case's letters. */
export const downloadNotices = defineUseCase({
  event: 'download-notices',
  permission: 'keep-uninsured',
  input: purposeForm.safeExtend({
    id: recordId,
    caseId: recordId.optional(),
    format: z.enum(['pdf', 'csv']),
  }),
  async run({ tx, today, journal }, { id, caseId, format }) {
    const batch = await findBatch(tx, id, ['notices']);
    const rows = await tx
      .select({
        ...getTableColumns(owners),
        noticeNumber: entries.noticeNumber,
        plate: entries.plate,
        vin: entries.vin,
      })
      .from(entries)
      .innerJoin(owners, and(eq(owners.caseId, entries.caseId), eq(owners.requestId, entries.requestId)))
      .where(
        and(
          eq(entries.batchId, id),
          when(caseId, (one) => eq(entries.caseId, one)),
        ),
      )
      .orderBy(entries.noticeNumber, owners.ownerName, owners.id);
    found(rows[0]);
    journal.gave(owners, rows, MAILING.slice(1));

    if (format === 'csv') {
      const columns = MAILING.map((name) => ({ name: snakeCase(name), type: 'text' as const }));
      const lines = rows.map((row) => MAILING.map((name) => row[name]?.toString() ?? null));
      return tableDownload(`mailing-list-${batch.number}`, 'csv', columns, [lines]);
    }
    const { letterhead } = await stationery(tx, String(batch.number), today, 'bg');
    const contact = fundContact(await readSettings(tx));
    const letters = rows.map((row) => noticeLetter({ letterhead, contact }, batch, row));
    return pdfDownload(`notices-${batch.number}`, { title: NOTICE_TITLE, language: 'bg' }, letters);
  },
});
