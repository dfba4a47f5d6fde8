'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import { annulmentForm, terminationForm } from '@/domain/policy-requests';
import type { PolicyView } from '@/services/policies/read-policy';
import { annulAction, terminateAction } from './actions';
import { PremiumDialog } from './premium-dialog';

/** What an insurer's staff may need to do by hand. A policy itself is made by the insurer's system (art. 8(2)). */
export function Operations({
  view: { policy, object, terminationReasons },
}: {
  view: PolicyView;
}): ReactNode {
  const t = useTranslations('policies');
  const { id, status, correctableUntil } = policy;
  if (status === 'annulled') return null;
  const now = new Date();
  const mayAnnul =
    new Date(policy.startsAt) > now || (!!correctableUntil && new Date(correctableUntil) >= now);
  const isRunning = status === 'in-force' || status === 'upcoming';
  const termination = (label: string, help: string, objectId?: string): ReactNode => (
    <FormDialog
      label={label}
      help={help}
      button={{ color: 'error' }}
      schema={terminationForm}
      submit={(values) => terminateAction({ ...values, id, objectId })}
    >
      <Inputs names={['terminatedAt']}>
        <Input name="reason" options={terminationReasons} />
      </Inputs>
    </FormDialog>
  );
  return (
    <>
      <PremiumDialog policy={policy} object={object} />
      {mayAnnul && (
        <FormDialog
          label={t('annul')}
          help={t('annulHelp')}
          button={{ color: 'error' }}
          schema={annulmentForm}
          submit={(values) => annulAction({ ...values, id })}
        />
      )}
      {isRunning &&
        policy.objects.length > 1 &&
        object &&
        !object.terminatedAt &&
        termination(
          t('terminateVehicle', { vehicle: object.plate ?? object.vin ?? '' }),
          t('terminateVehicleHelp'),
          object.id,
        )}
      {isRunning && termination(t('terminate'), t('terminateHelp'))}
    </>
  );
}
