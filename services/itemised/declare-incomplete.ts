import { and, eq, not } from 'drizzle-orm';
import { itemisedReports } from '@/db/schema/itemised';
import { recordId } from '@/domain/fields';
import { gapSchema } from '@/domain/itemised/calls';
import { Refusal } from '@/domain/refusal';
import { sendMessage } from '../messages/send-message';
import { defineUseCase } from '../use-case';
import { isIncomplete } from './conditions';
import { findReport } from './read-reports';

/** I.2.3: the insurer tells the supervisor at once, and then waits for a call. */
export const declareIncomplete = defineUseCase({
  event: 'declare-incomplete',
  permission: 'report-to-supervisor',
  input: gapSchema.safeExtend({ id: recordId }),
  async run(context, { id, reason }) {
    const { tx, now, journal } = context;
    const report = await findReport(context, id);
    const { kind, state, number, quarter, insurerCode, insurerName } = report;
    if (kind !== 'regular' || state !== 'accepted' || !quarter)
      throw new Refusal('conflict', 'not-a-filed-report');
    const declared = await tx
      .update(itemisedReports)
      .set({ incompleteAt: now, incompleteReason: reason, completedBy: null })
      .where(and(eq(itemisedReports.id, id), not(isIncomplete)))
      .returning({ id: itemisedReports.id });
    if (declared.length === 0) throw new Refusal('conflict', 'already-incomplete');
    journal.wrote(itemisedReports, report);
    const body = { reportId: id, number, insurerCode, insurerName, quarter, reason };
    await sendMessage(context, { recipient: 'kfn', type: 'report-incomplete', body });
    return { id, incompleteAt: now };
  },
});
