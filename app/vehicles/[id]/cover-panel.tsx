import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { policyHref } from '@/app/policies/policy-href';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { When } from '@/components/value';
import type { Span } from '@/domain/cover';
import { DAY_MS } from '@/domain/durations';
import { formatTime } from '@/domain/time';
import { CoverChart, type CoverHistory } from './cover-chart';

export function CoverPanel(history: CoverHistory): ReactNode {
  const t = useTranslations('vehicles');
  const { covers, gaps, viewedAt } = history;
  const rows = [
    ...covers,
    ...gaps.map((gap) => ({ ...gap, id: null, policyId: null, number: null, insurer: null })),
  ];
  const length = ({ startsAt, endsAt }: Span): string =>
    t('days', { days: Math.round((+endsAt - +startsAt) / DAY_MS) });
  return (
    <Panel title={t('cover')} help={covers.length > 0 && t('viewed', { at: formatTime(viewedAt) })} flush>
      {covers.length > 0 && <CoverChart {...history} />}
      <DataTable
        label={t('cover')}
        rows={rows.toSorted((a, b) => +b.startsAt - +a.startsAt)}
        empty={t('noCover')}
        columns={[
          {
            field: 'policyNumber',
            cell: ({ id, policyId, number }) =>
              policyId ? (
                <Link href={policyHref(policyId, id)}>{number}</Link>
              ) : (
                <Tag tone="bad">{t('gap')}</Tag>
              ),
          },
          { field: 'insurerId', cell: ({ insurer }) => insurer },
          { field: 'startsAt', cell: ({ startsAt }) => <When value={startsAt} /> },
          { field: 'endsAt', cell: ({ endsAt }) => <When value={endsAt} /> },
          { field: 'length', label: t('length'), align: 'right', cell: length },
        ]}
      />
    </Panel>
  );
}
