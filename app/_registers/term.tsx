import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Blank, Status } from '@/components/value';
import { type Day, formatDay } from '@/domain/time';

/** Whether a report came within its legal term. */
export function Term({ dueOn, receivedOn }: { dueOn: Day | null; receivedOn: Day | null }): ReactNode {
  const t = useTranslations('licensing');
  if (!dueOn || !receivedOn) return <Blank />;
  return (
    <>
      <Status
        list="term"
        code={receivedOn > dueOn ? 'late' : 'on-time'}
        tones={{ late: 'bad', 'on-time': 'good' }}
      />{' '}
      <span style={{ whiteSpace: 'nowrap' }}>{t('due', { day: formatDay(dueOn) })}</span>
    </>
  );
}
