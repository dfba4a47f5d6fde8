import { eq } from 'drizzle-orm';
import { premiumCorrections } from '@/db/schema/policies';
import { EURO_FROM, totalCents } from '@/domain/money';
import { premiumCorrectionRequest } from '@/domain/policy-requests';
import { Findings, refuseField } from '@/domain/refusal';
import { dayOf } from '@/domain/time';
import { beginChange } from '../history/begin-change';
import { readCalendar, readSettings } from '../settings/read-settings';
import { defineUseCase } from '../use-case';
import { answerFor } from './answer';
import { pickObject, takePolicy } from './take-policy';

const PERIODS = { premium: 1, secondPremium: 2, thirdPremium: 3, accidentPremium: 1 } as const;

/** Annex 1, part 3. A correction that comes after the next working day is accepted, and marked late. */
export const correctPremium = defineUseCase({
  event: 'correct-premium',
  permission: 'issue-policies',
  input: premiumCorrectionRequest,
  async run(context, request) {
    const { tx, today } = context;
    const { date } = request;
    const policy = await takePolicy(context, request.id);
    const given = (Object.keys(PERIODS) as (keyof typeof PERIODS)[]).flatMap((name) =>
      request[name] ? [{ name, ...request[name] }] : [],
    );
    if (given.length === 0) refuseField('premium', 'required');
    const earlier = await tx
      .select()
      .from(premiumCorrections)
      .where(eq(premiumCorrections.policyId, policy.id));

    const findings = new Findings();
    if (date > today || date < dayOf(policy.concludedAt ?? policy.startsAt))
      findings.add('date', 'since-conclusion');
    const rows = given.map(({ name, amount, currency: named }) => {
      // A policy with no vehicles has one premium, so `premium` can only mean that.
      const isAccident = name === 'accidentPremium' || (name === 'premium' && policy.objects.length === 0);
      const object = isAccident ? undefined : pickObject(policy, request);
      const [charged, chargedIn] =
        object && name !== 'accidentPremium'
          ? [object[name], object.currency]
          : [policy.accidentPremium, policy.accidentCurrency];
      const inEuroNow = chargedIn === 'BGN' && date >= EURO_FROM;
      const row = {
        objectId: object?.id ?? null,
        period: PERIODS[name],
        amount,
        currency: named ?? (inEuroNow ? 'EUR' : (chargedIn ?? 'EUR')),
      };
      const sofar = earlier.filter(
        ({ objectId, period }) => objectId === row.objectId && period === row.period,
      );

      if (!charged || !chargedIn) findings.add(name, 'no-such-period');
      else if (row.currency !== chargedIn && !(inEuroNow && row.currency === 'EUR'))
        findings.add(`${name}.currency`, 'one-currency');
      else if (Number(amount) === 0) findings.add(`${name}.amount`, 'zero-correction');
      else if (totalCents([{ amount: charged, currency: chargedIn }, ...sofar, row]) < 0n)
        findings.add(`${name}.amount`, 'premium-below-zero');
      return row;
    });
    findings.refuseIfAny();

    const dueOn = (await readCalendar(tx)).afterWorkingDays(
      date,
      (await readSettings(tx)).premiumCorrectionWorkingDays,
    );
    await beginChange(context);
    await tx
      .insert(premiumCorrections)
      .values(rows.map((row) => ({ ...row, policyId: policy.id, date, dueOn, receivedOn: today })));
    return answerFor(context, policy.id);
  },
});
