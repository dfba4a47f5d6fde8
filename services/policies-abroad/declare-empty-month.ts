import { and, eq } from 'drizzle-orm';
import { insurers } from '@/db/schema/insurers';
import { abroadFilings, policiesAbroad } from '@/db/schema/policies-abroad';
import { numbered } from '@/domain/fields';
import { month, monthOf } from '@/domain/months';
import { filingDueOn, filingState } from '@/domain/policies-abroad';
import { strictRecord } from '@/domain/record';
import { Refusal, refuseField } from '@/domain/refusal';
import { saveRecord } from '../history/save-record';
import { when } from '../listing';
import { readCalendar, readSettings } from '../settings/read-settings';
import { type Context, defineUseCase } from '../use-case';
import { abroadMatching } from './list-policies-abroad';

/** An insurer declares for itself. The Fund's staff name the insurer. */
async function declaringInsurer({ tx, actor }: Context, code: string | null): Promise<string> {
  if (!actor.insurerId && !code) refuseField('insurerCode', 'required');
  const [insurer] = await tx
    .select()
    .from(insurers)
    .where(
      and(
        when(actor.insurerId, (id) => eq(insurers.id, id)),
        when(code, (given) => eq(insurers.insurerCode, given)),
      ),
    );
  if (!insurer) refuseField('insurerCode', actor.insurerId ? 'not-your-record' : 'unknown-insurer');
  if (insurer.country !== 'BG') refuseField('insurerCode', 'bulgarian-insurers-only');
  return insurer.id;
}

/** Stands in for the month's file when there is nothing to report. */
export const declareEmptyMonth = defineUseCase({
  event: 'declare-empty-month',
  permission: 'report-insurance',
  input: strictRecord({ month, insurerCode: numbered('insurer-code').orEmpty() }),
  async run(context, input) {
    const { tx, today } = context;
    const insurerId = await declaringInsurer(context, input.insurerCode);
    if (input.month >= monthOf(today)) refuseField('month', 'month-not-over');
    const ofMonth = and(eq(policiesAbroad.insurerId, insurerId), abroadMatching({ ...input, q: null }));
    if ((await tx.$count(policiesAbroad, ofMonth)) > 0) throw new Refusal('conflict', 'month-not-empty');

    const dueOn = filingDueOn(input.month, {
      calendar: await readCalendar(tx),
      settings: await readSettings(tx),
    });
    const filing = { month: input.month, dueOn, receivedOn: today };
    await saveRecord(context, abroadFilings, { values: { ...filing, insurerId, isEmpty: true } });
    return { ...filing, state: filingState(dueOn, today, today) };
  },
});
