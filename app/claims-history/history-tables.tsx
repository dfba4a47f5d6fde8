import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import type { DayRange, Extract } from '@/domain/claims-history';
import { formatDay } from '@/domain/format-day';

export function Days({ from, to }: DayRange): ReactNode {
  return `${formatDay(from)} – ${formatDay(to)}`;
}

/** The dates on a certificate, in the paper's own order. */
export function HistoryTables({ covers, claims }: Pick<Extract, 'covers' | 'claims'>): ReactNode {
  const t = useTranslations('claimsHistoryPaper');
  return (
    <>
      <Panel title={t('covers')} flush>
        <DataTable
          label={t('covers')}
          rows={covers}
          empty={t('noCovers')}
          columns={[
            { field: 'from', label: t('from'), cell: ({ from }) => formatDay(from) },
            { field: 'to', label: t('to'), cell: ({ to }) => formatDay(to) },
          ]}
        />
      </Panel>
      <Panel title={`${t('claims')}: ${claims.length}`} flush>
        <DataTable
          label={t('claims')}
          rows={claims}
          empty={t('noClaims')}
          columns={[
            { field: 'eventDate', label: t('eventDate'), cell: ({ eventDate }) => formatDay(eventDate) },
            { field: 'paidOn', label: t('paidOn'), cell: ({ paidOn }) => formatDay(paidOn) },
            {
              field: 'state',
              label: t('state'),
              cell: ({ isClosed }) => t(isClosed ? 'closed' : 'partlyPaid'),
            },
          ]}
        />
      </Panel>
    </>
  );
}
