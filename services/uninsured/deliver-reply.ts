import { createHash } from 'node:crypto';
import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, query } from '@/db/connection';
import { insertAll } from '@/db/insert-all';
import { uninsuredBatches, uninsuredOwners } from '@/db/schema/uninsured';
import { recordId } from '@/domain/fields';
import { vehicleKey } from '@/domain/plates';
import { Refusal } from '@/domain/refusal';
import { incomingFile } from '../imports/receive-file';
import { defineUseCase } from '../use-case';
import { keysOf } from '../vehicles/find-vehicle';
import { findBatch } from './batches';
import { beginStep, isPending } from './case-steps';
import { at } from './matching';
import { readReply, refuseRows } from './read-reply';

const waitsFor = (requestId: string): SQL => sql`${isPending} and c.request_id = ${requestId}`;

interface Asked {
  caseId: string;
  isWaiting: boolean;
}

/** A request's cases by every key of their vehicles: MVR replies with the plate of the day, which may be a new one. */
async function readAsked(tx: Database, requestId: string): Promise<Map<string, Asked>> {
  const asked = await query<Asked & { key: string; keys: string[] }>(
    tx,
    sql`select c.id as "caseId", (${waitsFor(requestId)}) is true as "isWaiting",
               v.vehicle_key as key, array(${keysOf(sql`v`)}) as keys
        from uninsured_entries e join uninsured_cases c on c.id = e.case_id join vehicles v on v.id = c.vehicle_id
        where e.batch_id = ${requestId} for update of c`,
  );
  // Where two vehicles have had one key, it names the one that has it now.
  const former = asked.flatMap((one) => one.keys.map((key) => [key, one] as const));
  return new Map([...former, ...asked.map((one) => [one.key, one] as const)]);
}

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
    const said = rows.map(({ row, ...values }) => JSON.stringify(values)).sort();
    const replyDigest = createHash('sha256').update(said.join()).digest('hex');
    const asked = await readAsked(tx, id);
    const answered = new Set(rows.flatMap((row) => asked.get(vehicleKey(row))?.caseId ?? []));
    const result = { identified: answered.size, missing: request.size - answered.size };
    if (request.replyDigest === replyDigest) return result;
    if (request.replyDigest) throw new Refusal('conflict', 'already-replied');
    refuseRows(
      rows
        .filter((row) => !asked.has(vehicleKey(row)))
        .map(({ row }) => ({ row, column: 'vin', code: 'not-requested' })),
    );

    // The owner of a vehicle that has been insured meanwhile is not kept.
    const owners = rows.flatMap(({ row, plate, vin, ...owner }) => {
      const entry = asked.get(vehicleKey({ vin, plate }));
      return entry?.isWaiting ? [{ ...owner, caseId: entry.caseId, requestId: id }] : [];
    });
    const waits = waitsFor(id);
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
