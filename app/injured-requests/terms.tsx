import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag } from '@/components/tag';
import { Status, When } from '@/components/value';
import type { RequestState as State } from '@/domain/injured';
import type { Day } from '@/domain/time';

export function RequestState({ state }: { state: State }): ReactNode {
  return (
    <Status list="injuredState" code={state} tones={{ new: 'info', waiting: 'warning', answered: 'good' }} />
  );
}

/** A term's last day, with how it stands: met, missed, or still running. */
export function Deadline({ dueOn, metOn, today }: { dueOn: Day; metOn?: Day | null; today: Day }): ReactNode {
  const t = useTranslations('injuredCase');
  return (
    <>
      <When value={dueOn} />{' '}
      {metOn && (
        <Status
          list="term"
          code={metOn > dueOn ? 'late' : 'on-time'}
          tones={{ late: 'bad', 'on-time': 'good' }}
        />
      )}
      {!metOn && dueOn < today && <Tag tone="bad">{t('overdue')}</Tag>}
      {!metOn && dueOn === today && <Tag tone="warning">{t('today')}</Tag>}
    </>
  );
}
