'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import * as f from '@/domain/fields';
import type { ObjectAnswer, PolicyAnswer } from '@/domain/policy-answer';
import { record } from '@/domain/record';
import { dayOf } from '@/domain/time';
import { correctPremiumAction } from './actions';
import { chargedPremiums } from './premiums';

const schema = record({ which: f.reference(), date: f.day, amount: f.amount() });

/** Corrects one of the premiums that the page shows. */
export function PremiumDialog({
  policy,
  object,
}: {
  policy: PolicyAnswer;
  object?: ObjectAnswer;
}): ReactNode {
  const t = useTranslations('policies');
  const fields = useTranslations('fields');
  const charged = chargedPremiums(policy, object);
  const [first] = charged;
  if (!first) return null;
  const { currency } = first.money;
  const vehicle = policy.objects.length > 1 ? (object?.plate ?? object?.vin) : null;
  return (
    <FormDialog
      label={t('correctPremium')}
      title={vehicle ? t('correctPremiumOf', { vehicle }) : undefined}
      help={t('correctPremiumHelp')}
      schema={schema}
      defaults={{ which: first.name, date: dayOf(new Date()) }}
      submit={async ({ which, date, amount }) => {
        const request = { id: policy.id, objectId: object?.id, date, [String(which)]: { amount } };
        const outcome = await correctPremiumAction(request);
        if (outcome.ok) return outcome;
        const problems = outcome.fields.map((item) =>
          item.field.startsWith(String(which)) ? { ...item, field: 'amount' } : item,
        );
        return { ...outcome, fields: problems };
      }}
    >
      <Inputs>
        {charged.length > 1 && (
          <Input
            name="which"
            label={t('whichPremium')}
            options={charged.map(({ name }) => ({ value: name, label: fields(name) }))}
          />
        )}
        <Input name="date" />
        <Input name="amount" help={currency === 'BGN' ? t('inEuroNow') : t('inCurrency', { currency })} />
      </Inputs>
    </FormDialog>
  );
}
