import { getTranslations } from 'next-intl/server';
import type { Figure } from '@/components/figures';
import { type Actor, may } from '@/domain/permissions';
import { formatMonth } from '@/domain/months';
import { formatDay } from '@/domain/time';
import { listAbroadFilings } from '@/services/policies-abroad/list-filings';
import { read } from '../_lib/page';

const href = '/policies-abroad';

/** An insurer sees the months that it owes, and those who supervise it how many are overdue. */
export async function abroadFigures(actor: Actor): Promise<Figure[]> {
  if (!actor.insurerId && !may(actor, 'upload-licensing')) return [];
  const [t, { filings }] = await Promise.all([getTranslations('policiesAbroad'), read(listAbroadFilings)]);
  const overdue = filings.filter(({ state }) => state === 'overdue');
  if (!actor.insurerId)
    return [{ label: t('overdue'), value: overdue.length, href, needsAttention: overdue.length > 0 }];

  const [oldest] = overdue;
  const due = filings.find(({ state }) => state === 'due');
  return [
    oldest && {
      label: t('ownOverdue', { more: overdue.length - 1 }),
      value: formatMonth(oldest.month),
      href,
      needsAttention: true,
    },
    due && { label: t('ownDue', { day: formatDay(due.dueOn) }), value: formatMonth(due.month), href },
  ].filter((figure) => !!figure);
}
