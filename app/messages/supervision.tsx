import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { formatDay } from '@/domain/format-day';
import type { Message } from '@/domain/messages';
import { CallSubject } from '../supervision/calls/call-subject';

type Body<Type> = Extract<Message, { type: Type }>['body'];

export function CallMessage(call: Body<'call-issued'>): ReactNode {
  const t = useTranslations('calls');
  return (
    <>
      <Link href="/supervision/calls">{t('numbered', { number: call.number })}</Link>,{' '}
      {t('due', { day: formatDay(call.dueOn) })}
      <CallSubject call={call} />
    </>
  );
}

export function GapMessage({
  reportId,
  insurerName,
  number,
  quarter,
  reason,
}: Body<'report-incomplete'>): ReactNode {
  const t = useTranslations('itemised');
  return (
    <>
      <Link href={`/supervision/reports/${reportId}`}>
        {t('gap', { insurer: insurerName ?? '', number, quarter })}
      </Link>
      <div style={{ overflowWrap: 'anywhere' }}>{reason}</div>
    </>
  );
}
