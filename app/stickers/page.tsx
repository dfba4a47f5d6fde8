import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getFormatter, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { When } from '@/components/value';
import type { InsurerStock, RangeStock } from '@/domain/stickers';
import { readStickerStock } from '@/services/stickers/read-stock';
import { viewerMay } from '../_lib/caller';
import { read, titled } from '../_lib/page';
import { ExportLinks } from '../_registers/register-links';
import { insurerOptions } from '../_registers/insurer-options';
import { RangeDialog } from './range-dialog';

export const generateMetadata = titled((messages) => messages.stickerStock.title);

export default async function StickersPage(): Promise<ReactNode> {
  const [t, format, stock, mayKeep] = await Promise.all([
    getTranslations('stickerStock'),
    getFormatter(),
    read(readStickerStock),
    viewerMay('keep-registers'),
  ]);
  const insurers = mayKeep ? await insurerOptions() : [];
  const counts: TableColumn<InsurerStock>[] = [
    ...(['handed', 'inUse', 'withdrawn', 'free'] as const).map((field) => ({
      field,
      label: t(field),
      align: 'right' as const,
      cell: (row: InsurerStock) => format.number(row[field]),
    })),
    { field: 'nextFree', label: t('nextFree'), align: 'right', cell: ({ nextFree }) => nextFree },
  ];
  const correction: TableColumn<RangeStock> = {
    field: 'operations',
    align: 'right',
    cell: (range) => <RangeDialog insurers={insurers} range={range} />,
  };

  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        {insurers.length > 0 && (
          <>
            <Button variant="outlined" href="/uploads/new?kind=sticker-ranges">
              {t('upload')}
            </Button>
            <RangeDialog insurers={insurers} />
          </>
        )}
      </PageHeader>
      {mayKeep && insurers.length === 0 && (
        <Alert severity="info">
          {t('noInsurers')} <Link href="/insurers">{t('toInsurers')}</Link>
        </Alert>
      )}
      <Panel title={t('byInsurer')} flush>
        <DataTable
          label={t('byInsurer')}
          rows={stock.insurers}
          empty={t('empty')}
          columns={[
            { field: 'insurerName', cell: (row) => `${row.insurerCode} · ${row.insurerName}` },
            ...counts,
          ]}
        />
      </Panel>
      {stock.ranges.length > 0 && (
        <Panel
          title={t('byRange')}
          actions={
            <div>
              <ExportLinks kind="sticker-ranges" query={{}} permission="read-insurance" />
            </div>
          }
          flush
        >
          <DataTable
            label={t('byRange')}
            rows={stock.ranges}
            empty={null}
            columns={[
              { field: 'insurerName', cell: ({ insurerCode }) => insurerCode },
              {
                field: 'range',
                label: t('range'),
                cell: ({ first, last }) => `${first}–${last}`,
              },
              { field: 'handedOn', cell: ({ handedOn }) => <When value={handedOn} /> },
              ...counts,
              ...(mayKeep ? [correction] : []),
            ]}
          />
        </Panel>
      )}
    </>
  );
}
