import { createHash } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { insertAll, query } from '@/db/connection';
import { uninsuredBatches, uninsuredOwners } from '@/db/schema/uninsured';
import { recordId } from '@/domain/fields';
import { Refusal } from '@/domain/refusal';
import { FULL_VIN } from '@/domain/vehicle-register';
import { incomingFile } from '../imports/receive-file';
import { defineUseCase } from '../use-case';
import { findBatch } from './batches';
import { beginStep, isPending } from './case-steps';
import { at } from './matching';
import { readReply, refuseRows } from './read-reply';

const keyOf = ({ vin, plate }: { vin: string; plate: string }): string =>
  vin.length >= FULL_VIN ? vin : `${vin}/${plate}`;

/** Art. 23(4). A request has one reply, which applies whole or not at all. The same reply again changes nothing. */
export const deliverReply = defineUseCase({
  event: 'deliver-owners',
  permission: 'exchange-uninsured',
  input: z.object({ id: recordId, content: incomingFile.content }),
  condition: ({ id }) => ({ requestId: id }),
  prepare: (_, { content }) => readReply(content),
  async run(context, { id }, rows) {
    const { tx, now, journal } = context;
    await beginStep(context);
    const request = await findBatch(tx, id, ['owner-request']);
    const replyDigest = createHash('sha256').update(JSON.stringify(rows)).digest('hex');
    const vehicles = new Set(rows.map(keyOf)).size;
    const result = { identified: vehicles, missing: request.size - vehicles };
    if (request.replyDigest === replyDigest) return result;
    if (request.replyDigest) throw new Refusal('conflict', 'already-replied');

    const waits = sql`${isPending} and c.request_id = ${id}`;
    const asked = await query<{ caseId: string; vin: string; plate: string; isWaiting: boolean }>(
      tx,
      sql`select c.id as "caseId", e.vin, e.plate, (${waits}) is true as "isWaiting"
          from uninsured_entries e join uninsured_cases c on c.id = e.case_id where e.batch_id = ${id} for update of c`,
    );
    const byKey = new Map(asked.map((entry) => [keyOf(entry), entry]));
    refuseRows(
      rows
        .filter((row) => !byKey.has(keyOf(row)))
        .map(({ row }) => ({ row, column: 'vin', code: 'not-requested' })),
    );

    // The owner of a vehicle that has been insured meanwhile is not kept.
    const owners = rows.flatMap(({ row, region, plate, vin, ...owner }) => {
      const entry = byKey.get(keyOf({ vin, plate }));
      return entry?.isWaiting ? [{ ...owner, caseId: entry.caseId, requestId: id }] : [];
    });
    await insertAll(tx, uninsuredOwners, [
      ...new Map(owners.map((owner) => [JSON.stringify(owner), owner])).values(),
    ]);
    await tx.execute(sql`
      update uninsured_cases c set state = 'closed', ground = 'not-in-reply', closed_at = ${at(now)}
      where ${waits} and not exists (select from uninsured_owners w where (w.case_id, w.request_id) = (c.id, c.request_id))`);
    await tx.execute(
      sql`update uninsured_cases c set state = 'identified', ground = null where ${waits} and c.state = 'requested'`,
    );
    await tx
      .update(uninsuredBatches)
      .set({ replyDigest, receivedAt: request.receivedAt ?? now })
      .where(eq(uninsuredBatches.id, id));
    journal.wrote(uninsuredBatches, request);
    journal.answered(result);
    return result;
  },
});
