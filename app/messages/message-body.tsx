import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { policyHref } from '@/app/policies/policy-href';
import { Changes } from '@/components/timeline';
import { useWording } from '@/components/wording';
import type { Message } from '@/domain/messages';
import { vehicleRowSchema } from '@/domain/vehicle-register';
import { LateClaims } from './late-claims';
import { CallMessage, GapMessage } from './supervision';

interface Props {
  message: Message;
  /** A field's value as people read it: the label, where the value is a code. */
  labelOf(field: string, value: unknown): unknown;
}

type AboutPolicy = Extract<Message, { body: { policyId: string } }>;

function Details({ message: { type, body }, labelOf }: Props & { message: AboutPolicy }): ReactNode {
  const t = useTranslations('feed');
  const wording = useWording();
  switch (type) {
    case 'vehicle-changed': {
      const changes = body.changes.map(({ field, before, after }) => ({
        field,
        before: labelOf(field, before),
        after: labelOf(field, after),
      }));
      return <Changes changes={changes} fields={vehicleRowSchema.shape} />;
    }
    case 'vehicle-corrected':
      return (
        <div>{t('corrected', { plate: body.plate, fields: body.fields.map(wording.field).join('; ') })}</div>
      );
    case 'vehicle-unconfirmed':
      return <div>{t('unconfirmed', { plate: body.plate })}</div>;
  }
}

export function MessageBody({ message, labelOf }: Props): ReactNode {
  const t = useTranslations('feed');
  if (message.type === 'claims-late' || message.type === 'reserve-changes-late')
    return <LateClaims {...message.body} />;
  if (message.type === 'call-issued' || message.type === 'call-withdrawn')
    return <CallMessage {...message.body} />;
  if (message.type === 'report-incomplete') return <GapMessage {...message.body} />;
  const { policyId, objectId, policyNumber } = message.body;
  return (
    <>
      <Link href={policyHref(policyId, objectId)}>{t('policy', { number: policyNumber })}</Link>
      <Details message={message} labelOf={labelOf} />
    </>
  );
}
