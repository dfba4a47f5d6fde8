import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { TableColumn } from '@/components/list/data-table';
import { Tag } from '@/components/tag';
import { Code, When } from '@/components/value';
import { dayOf, formatDay } from '@/domain/time';
import type { Batch } from '@/services/uninsured/batches';

export const batchColumns: TableColumn<Pick<Batch, 'number' | 'kind' | 'createdAt' | 'size'>>[] = [
  { field: 'number', cell: ({ number }) => number },
  { field: 'batchKind', cell: ({ kind }) => <Code list="batchKind" code={kind} /> },
  { field: 'createdAt', cell: ({ createdAt }) => <When value={createdAt} /> },
  { field: 'batchSize', align: 'right', cell: ({ size }) => size },
];

/** How far a batch has got on its way to the owners or to MVR. */
export function BatchProgress({ batch }: { batch: Batch }): ReactNode {
  const t = useTranslations('uninsured.progress');
  const { kind, sentOn, writtenAt, receivedAt, replyDigest } = batch;
  if (sentOn) return <Tag tone="good">{t('posted', { day: formatDay(sentOn) })}</Tag>;
  if (kind === 'notices') return <Tag tone="warning">{t('toPost')}</Tag>;
  if (replyDigest) return <Tag tone="good">{t('replied')}</Tag>;
  if (!receivedAt) return <Tag tone="info">{t(writtenAt ? 'inFolder' : 'ready')}</Tag>;
  if (kind === 'owner-request') return <Tag tone="info">{t('awaitsReply')}</Tag>;
  return <Tag tone="good">{t('received', { day: formatDay(dayOf(receivedAt)) })}</Tag>;
}
