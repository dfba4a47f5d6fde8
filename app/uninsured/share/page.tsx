import Alert from '@mui/material/Alert';
import { getFormatter, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { read, titled } from '@/app/_lib/page';
import { BarChart } from '@/components/bar-chart';
import { Figures } from '@/components/figures';
import { DataTable } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { formatDay } from '@/domain/time';
import { type ProvinceCount, uninsuredPercent } from '@/domain/uninsured';
import { summariseUninsured } from '@/services/uninsured/summarise';

export const generateMetadata = titled((messages) => messages.uninsured.share.title);

export default async function SharePage(): Promise<ReactNode> {
  const [t, names, format] = await Promise.all([
    getTranslations('uninsured.share'),
    getTranslations('codes.province'),
    getFormatter(),
  ]);
  const { weeks, provinces } = await read(summariseUninsured);
  const header = <PageHeader title={t('title')} intro={t('intro')} />;
  const latest = weeks.at(-1);
  if (!latest)
    return (
      <>
        {header}
        <Alert severity="info">{t('empty')}</Alert>
      </>
    );

  const ranked = provinces.toSorted((a, b) => uninsuredPercent(b) - uninsuredPercent(a));
  const nameOf = ({ region }: ProvinceCount): string =>
    region ? names(region as Parameters<typeof names>[0]) : t('noProvince');
  const percentOf = (counts: Omit<ProvinceCount, 'region'>): string =>
    `${format.number(uninsuredPercent(counts), { minimumFractionDigits: 1 })}%`;
  return (
    <>
      {header}
      <Figures
        figures={[
          { label: t('latest', { day: formatDay(latest.day) }), value: percentOf(latest) },
          { label: t('uninsured'), value: format.number(latest.uninsured), href: '/uninsured' },
          { label: t('registered'), value: format.number(latest.registered) },
        ]}
      />
      <Panel title={t('overTime')} help={t('overTimeHelp')}>
        <BarChart
          title={t('overTime')}
          labels={weeks.map(({ day }) => formatDay(day))}
          series={[{ label: t('percent'), values: weeks.map(uninsuredPercent) }]}
        />
      </Panel>
      <Columns>
        <Panel title={t('byProvince')}>
          <BarChart
            horizontal
            title={t('byProvince')}
            labels={ranked.map(nameOf)}
            series={[{ label: t('percent'), values: ranked.map(uninsuredPercent) }]}
          />
        </Panel>
        <Panel title={t('figures')} flush>
          <DataTable
            label={t('figures')}
            rows={ranked}
            empty={t('empty')}
            columns={[
              { field: 'province', cell: nameOf },
              {
                field: 'registered',
                label: t('registered'),
                align: 'right',
                cell: ({ registered }) => format.number(registered),
              },
              {
                field: 'uninsured',
                label: t('uninsured'),
                align: 'right',
                cell: ({ uninsured }) => format.number(uninsured),
              },
              { field: 'share', label: t('share'), align: 'right', cell: percentOf },
            ]}
          />
        </Panel>
      </Columns>
    </>
  );
}
