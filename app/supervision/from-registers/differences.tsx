import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import { DataTable } from '@/components/list/data-table';
import { Pager } from '@/components/list/pager';
import { hrefWith, type Query } from '@/components/list/query';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Code, When } from '@/components/value';
import type { Difference } from '@/domain/from-registers/differences';
import type { Page } from '@/domain/listing';
import { LineLabel, LineValue } from '../records/[id]/line-value';

interface Props {
  page: Page<Difference>;
  query: Query;
  exportHref(format: string): string;
}

function subject({ level, kind, attribute }: Difference): ReactNode {
  if (attribute) return <LineLabel line={{ level, attribute, value: null }} />;
  return (
    <Tag tone="warning">
      <Code list="differenceKind" code={kind} />
    </Tag>
  );
}

export function Differences({ page, query, exportHref }: Props): ReactNode {
  const t = useTranslations();
  if (page.total === 0) return null;
  return (
    <Panel title={t('fromRegisters.differences')} flush>
      <DataTable
        label={t('fromRegisters.differences')}
        rows={page.items}
        empty={t('list.noMatch')}
        columns={[
          {
            field: 'record',
            label: t('fromRegisters.record'),
            cell: ({ level, record, source }) => (
              <>
                <Code list="itemisedLevel" code={level} />{' '}
                {source ? <Link href={`/${source.register}/${source.id}`}>{record}</Link> : record}
              </>
            ),
          },
          { field: 'attribute', label: t('fromRegisters.difference'), cell: subject },
          { field: 'day', label: t('fromRegisters.day'), cell: ({ day }) => <When value={day ?? null} /> },
          ...(['reported', 'registered'] as const).map((side) => ({
            field: side,
            label: t(`fromRegisters.${side}`),
            align: 'right' as const,
            cell: ({ level, attribute = '', currency, [side]: value }: Difference) =>
              value === undefined ? null : <LineValue line={{ level, attribute, currency, value }} />,
          })),
          {
            field: 'operations',
            align: 'right',
            cell: ({ filedId }) =>
              filedId && (
                <Link href={`/supervision/records/${filedId}`} noWrap>
                  {t('fromRegisters.asFiled')}
                </Link>
              ),
          },
        ]}
      />
      <Pager page={page} goTo={(turn) => ({ href: hrefWith(query, turn) })}>
        {(['xlsx', 'csv'] as const).map((format) => (
          <DownloadButton key={format} href={exportHref(format)}>
            {t(`codes.tableFormat.${format}`)}
          </DownloadButton>
        ))}
      </Pager>
    </Panel>
  );
}
