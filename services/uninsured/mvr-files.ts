import { and, eq, inArray, isNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import { only } from '@/db/connection';
import { uninsuredBatches, uninsuredEntries } from '@/db/schema/uninsured';
import { recordId } from '@/domain/fields';
import { listFields } from '@/domain/listing';
import { dayOf } from '@/domain/time';
import { batchName, mvrBatchKinds, mvrFileColumns } from '@/domain/uninsured';
import { tableDownload, tableFormat } from '../files/download';
import { when } from '../listing';
import { defineUseCase } from '../use-case';
import { findBatch } from './batches';

const FILES_A_PAGE = 100;

/** The files that MVR has yet to confirm, and the requests that it has yet to answer, oldest first. */
export const listMvrFiles = defineUseCase({
  event: 'list-mvr-files',
  permission: 'exchange-uninsured',
  input: z.object({ cursor: listFields.cursor }),
  impersonal: true,
  async run({ tx }, { cursor }) {
    const { id, kind, number, createdAt, size, receivedAt, replyDigest } = uninsuredBatches;
    const waits = sql`(${isNull(receivedAt)} or ${kind} = 'owner-request' and ${isNull(replyDigest)})`;
    const after = when(
      cursor,
      (last) => sql`${number} > (select number from uninsured_batches where id = ${last})`,
    );
    const rows = await tx
      .select({ id, kind, number, createdAt, size, receivedAt })
      .from(uninsuredBatches)
      .where(and(inArray(kind, mvrBatchKinds), waits, after))
      .orderBy(number)
      .limit(FILES_A_PAGE + 1);
    const items = rows.slice(0, FILES_A_PAGE);
    return { items, next: rows.length > FILES_A_PAGE ? (items.at(-1)?.id ?? null) : null };
  },
});

/** Art. 23(2), 24(2) and 25(2). A file reads the same whenever it is fetched, and by whichever road. */
export const fetchMvrFile = defineUseCase({
  event: 'fetch-mvr-file',
  permission: 'exchange-uninsured',
  input: z.object({ id: recordId, format: tableFormat.orEmpty() }),
  async run({ tx, journal }, { id, format }) {
    const batch = await findBatch(tx, id, mvrBatchKinds);
    const entries = await tx
      .select()
      .from(uninsuredEntries)
      .where(eq(uninsuredEntries.batchId, id))
      .orderBy(uninsuredEntries.plate, uninsuredEntries.vin);
    const day = dayOf(batch.createdAt);
    const columns = mvrFileColumns[batch.kind as keyof typeof mvrFileColumns];
    const rows = entries.map(({ plate, vin, region, ...entry }) => {
      const values = {
        ...{ plate, vin, region, generated_on: day, checked_on: day },
        notice_number: entry.noticeNumber?.toString(),
        notice_sent_on: entry.sentOn,
        concluded_at: entry.concludedAt?.toISOString(),
        starts_at: entry.startsAt?.toISOString(),
        ends_at: entry.endsAt?.toISOString(),
      };
      return columns.map(({ name }) => values[name] ?? null);
    });
    journal.gave(
      uninsuredBatches,
      [batch],
      columns.map(({ name }) => name),
    );
    return tableDownload(batchName(batch), format ?? 'csv', [...columns], [rows]);
  },
});

export const acknowledgeMvrFile = defineUseCase({
  event: 'acknowledge-mvr-file',
  permission: 'exchange-uninsured',
  input: z.object({ id: recordId }),
  async run({ tx, now, journal }, { id }) {
    const batch = await findBatch(tx, id, mvrBatchKinds);
    journal.wrote(uninsuredBatches, batch);
    const { receivedAt } = uninsuredBatches;
    const first = sql`coalesce(${receivedAt}, ${now.toISOString()}::timestamptz)`;
    return only(
      await tx
        .update(uninsuredBatches)
        .set({ receivedAt: first })
        .where(eq(uninsuredBatches.id, id))
        .returning({ id: uninsuredBatches.id, acknowledgedAt: receivedAt }),
    );
  },
});
