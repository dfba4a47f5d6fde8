import { eq, sql } from 'drizzle-orm';
import { uninsuredBatches } from '@/db/schema/uninsured';
import { recordId } from '@/domain/fields';
import { Refusal, refuseField } from '@/domain/refusal';
import { dayOf, formatDay } from '@/domain/time';
import { sendingForm } from '@/domain/uninsured';
import { readCalendar, readSettings } from '../settings/read-settings';
import { defineUseCase } from '../use-case';
import { createBatch, findBatch, pickCases } from './batches';
import { among, beginStep } from './case-steps';
import { chosenCases } from './request-owners';
import { reviewCases } from './review-cases';

/** Code, art. 574(10): a numbered notice for each case whose owner is known. */
export const prepareNotices = defineUseCase({
  event: 'prepare-notices',
  permission: 'keep-uninsured',
  input: chosenCases,
  async run(context, { ids }) {
    const { tx } = context;
    const waits = sql`c.state = 'identified' and ${among(ids)}`;
    await beginStep(context);
    await reviewCases(context, waits);
    const picked = await pickCases(tx, waits);
    if (picked.length === 0) throw new Refusal('conflict', 'no-cases-waiting');
    await tx.execute(sql`
      update uninsured_cases c set state = 'printed', ground = null, notice_number = nextval('uninsured_notice_numbers')
      where ${among(picked)}`);
    return createBatch(
      context,
      { kind: 'notices', termDays: (await readSettings(tx)).uninsuredNoticeDays },
      picked,
    );
  },
});

/** The owner's term runs from this day. A correction may only move it later, which is in the owner's favour. */
export const recordSending = defineUseCase({
  event: 'record-notices-sent',
  permission: 'keep-uninsured',
  input: sendingForm.safeExtend({ id: recordId }),
  async run(context, { id, sentOn }) {
    const { tx, today, journal } = context;
    await beginStep(context);
    const batch = await findBatch(tx, id, ['notices']);
    const earliest = batch.sentOn ?? dayOf(batch.createdAt);
    if (sentOn < earliest || sentOn > today)
      refuseField('sentOn', 'sending-day', { from: formatDay(earliest), to: formatDay(today) });

    const days = batch.termDays ?? (await readSettings(tx)).uninsuredNoticeDays;
    const dueOn = (await readCalendar(tx)).afterDays(sentOn, days);
    await tx.update(uninsuredBatches).set({ sentOn }).where(eq(uninsuredBatches.id, id));
    // A held or closed case gets the days too: its letter was in the batch, and it may go on later.
    await tx.execute(sql`
      update uninsured_cases c
      set sent_on = ${sentOn}, due_on = ${dueOn}, state = case c.state when 'printed' then 'notified' else c.state end
      from uninsured_entries e
      where e.batch_id = ${id} and (e.case_id, e.notice_number) = (c.id, c.notice_number) and c.deregistered_at is null`);
    journal.wrote(uninsuredBatches, batch);
    return { dueOn };
  },
});
