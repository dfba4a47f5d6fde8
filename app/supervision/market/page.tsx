import Alert from '@mui/material/Alert';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { choice } from '@/domain/fields';
import { vehicleCategories } from '@/domain/itemised/values';
import { marketFilters, readMarket } from '@/services/market/read-market';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { insurerOptions } from '@/app/_registers/insurer-options';
import { MeasurePanel } from './measure-panel';

export const generateMetadata = titled((messages) => messages.market.title);

const marketCategory = choice('vehicleCategory', vehicleCategories).orEmpty();

export default async function MarketPage(props: PageProps): Promise<ReactNode> {
  const [t, query] = await Promise.all([getTranslations('market'), queryOf(props)]);
  const { known, quarters, tables, incomplete, isStale, rules } = await read(readMarket, query);
  const { insurerId, lastQuarter } = marketFilters.shape;
  const category = marketCategory.safeParse(query.marketCategory).data;
  const listed = { quarters: incomplete.join(', ') };
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <Filters
        fields={{ ...(!rules && { insurerId }), marketCategory, lastQuarter }}
        choices={{
          insurerId: await insurerOptions('id'),
          lastQuarter: known.toReversed().map((value) => ({ value, label: value })),
        }}
        query={query}
      />
      {isStale && <Alert severity="warning">{t('stale')}</Alert>}
      {rules && (
        <Alert role="status" severity="info">
          {t('rules', rules)}
        </Alert>
      )}
      {incomplete.length > 0 && (
        <Alert role="status" severity="warning">
          {rules ? t('waiting', { ...listed, days: rules.marketReleaseDays }) : t('incomplete', listed)}
        </Alert>
      )}
      {quarters.length === 0 ? (
        <Panel>{t('empty')}</Panel>
      ) : (
        tables.map((table) => (
          <MeasurePanel
            key={table.measure + table.currency}
            {...table}
            rows={table.rows.filter((row) => row.category === (category ?? row.category))}
            quarters={quarters}
          />
        ))
      )}
    </>
  );
}
