import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { injuredInquiries } from '@/db/schema/injured';
import { seenVersion } from '@/domain/history';
import { authorities, deliverySchema, replySchema } from '@/domain/injured';
import { stepsLeft } from '@/domain/injured-answer';
import { found, Refusal, refuseField } from '@/domain/refusal';
import { type Day, formatDay } from '@/domain/time';
import { saveRecord } from '../history/save-record';
import { readCalendar, readSettings } from '../settings/read-settings';
import { type Context, defineUseCase } from '../use-case';
import { readCase } from './read-case';
import { advanceCase, type StoredInquiry, type StoredRequest, takeRequest } from './take-case';

/** Art. 22(1)-(2). It also gives the answer the longer term of Code, art. 572. */
export const askAuthority = defineUseCase({
  event: 'ask-authority',
  permission: 'answer-injured',
  input: z.object({ replaces: seenVersion, authority: z.enum(authorities) }),
  async run(context, { replaces, authority }) {
    const { tx, today } = context;
    const request = await takeRequest(context, replaces.id);
    const whole = await readCase(context, request);
    if (!stepsLeft(whole).includes(`ask-${authority}`)) throw new Refusal('conflict', 'nothing-to-ask');

    const { inquiryReplyDays: replyDays, injuredLongAnswerDays } = await readSettings(tx);
    const calendar = await readCalendar(tx);
    const replyDueOn = calendar.afterDays(today, replyDays);
    const values = { requestId: request.id, authority, askedOn: today, replyDays, replyDueOn };
    await saveRecord(context, injuredInquiries, { values });
    const isExtended = !request.answeredOn && whole.inquiries.length === 0;
    const dueOn = isExtended ? calendar.afterDays(request.filedOn, injuredLongAnswerDays) : request.dueOn;
    return advanceCase(context, replaces, { dueOn });
  },
});

async function takeInquiry(context: Context, id: string): Promise<[StoredInquiry, StoredRequest]> {
  const [inquiry] = await context.tx.select().from(injuredInquiries).where(eq(injuredInquiries.id, id));
  return [found(inquiry), await takeRequest(context, found(inquiry).requestId)];
}

function refuseOutside(field: string, day: Day, first: Day, last: Day): void {
  if (day < first || day > last)
    refuseField(field, 'day-not-between', { first: formatDay(first), last: formatDay(last) });
}

/** Art. 22(3): the ministry's term runs from the day on which it received the letter. */
export const recordDelivery = defineUseCase({
  event: 'record-inquiry-delivery',
  permission: 'answer-injured',
  input: deliverySchema.safeExtend({ replaces: seenVersion }),
  async run(context, { replaces, deliveredOn }) {
    const [inquiry] = await takeInquiry(context, replaces.id);
    refuseOutside('deliveredOn', deliveredOn, inquiry.askedOn, inquiry.repliedOn ?? context.today);
    const replyDueOn = (await readCalendar(context.tx)).afterDays(deliveredOn, inquiry.replyDays);
    return saveRecord(context, injuredInquiries, { values: { deliveredOn, replyDueOn }, replaces });
  },
});

/** Records a ministry's reply, or corrects the record of it. */
export const recordReply = defineUseCase({
  event: 'record-inquiry-reply',
  permission: 'answer-injured',
  input: replySchema.safeExtend({ replaces: seenVersion }),
  condition: ({ replaces, repliedOn }) => ({ replaces, repliedOn }),
  async run(context, { replaces, carrierEik, ...values }) {
    const [inquiry, request] = await takeInquiry(context, replaces.id);
    refuseOutside('repliedOn', values.repliedOn, inquiry.deliveredOn ?? inquiry.askedOn, context.today);
    const saved = await saveRecord(context, injuredInquiries, { values, replaces });
    await advanceCase(context, request, inquiry.authority === 'transport' ? { carrierEik } : {});
    return saved;
  },
});
