import { randomBytes } from 'node:crypto';
import { Temporal } from 'temporal-polyfill';
import { only } from '@/db/connection';
import { injuredRequests } from '@/db/schema/injured';
import { injuredRequestSchema, TRACKING_LENGTH } from '@/domain/injured';
import { refuseField } from '@/domain/refusal';
import { codeFrom } from '@/domain/typed-code';
import { hashToken } from '../accounts/tokens';
import { config } from '../config';
import { beginChange } from '../history/begin-change';
import { networkOf, spend } from '../rate-limits/rate-limit';
import { readCalendar, readSettings } from '../settings/read-settings';
import { defineUseCase } from '../use-case';

/** Code, art. 572. The tracking code is shown this once, and only its hash is kept. */
export const fileRequest = defineUseCase({
  event: 'file-injured-request',
  permission: 'public',
  input: injuredRequestSchema,
  condition: ({ plate, injuredOn }) => ({ plate, injuredOn }),
  prepare: ({ address }) =>
    spend({ key: `injured:${networkOf(address)}`, limit: config().LIMIT_REQUESTS_PER_HOUR, seconds: 3600 }),
  async run(context, values) {
    const { tx, today, journal } = context;
    const [settings, calendar] = [await readSettings(tx), await readCalendar(tx)];
    const years = settings.injuredRightYears;
    const lastDay = Temporal.PlainDate.from(values.injuredOn).add({ years }).toString();
    if (values.injuredOn > today) refuseField('injuredOn', 'accident-not-yet');
    if (today > calendar.afterDays(lastDay, 0)) refuseField('injuredOn', 'right-has-lapsed', { years });

    const code = codeFrom(randomBytes(TRACKING_LENGTH));
    const terms = {
      filedOn: today,
      askBy: calendar.afterDays(today, settings.inquirySendDays),
      dueOn: calendar.afterDays(today, settings.injuredAnswerDays),
    };
    await beginChange(context);
    const request = only(
      await tx
        .insert(injuredRequests)
        .values({ ...values, ...terms, trackingHash: hashToken(code) })
        .returning(),
    );
    journal.wrote(injuredRequests, request);
    return { number: request.number, dueOn: request.dueOn, trackingCode: code };
  },
});

export type Receipt = Awaited<ReturnType<typeof fileRequest>>;
