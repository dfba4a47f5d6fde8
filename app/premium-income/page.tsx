import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import { PageHeader } from '@/components/page-header';
import { Tabs } from '@/components/tabs';
import { dayOf } from '@/domain/time';
import { now } from '@/services/clock';
import { reportPremiumIncome } from '@/services/premium-income/report-income';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { IncomeChart } from './income-chart';
import { IncomeTable } from './income-table';

const EARLIER_YEARS = 3;

export const generateMetadata = titled((messages) => messages.premiumIncome.title);

export default async function PremiumIncomePage(props: PageProps): Promise<ReactNode> {
  const [t, query] = await Promise.all([getTranslations(), queryOf(props)]);
  const { year, domestic, abroad, earlier } = await read(reportPremiumIncome, {
    year: query.year,
    earlierYears: EARLIER_YEARS,
  });
  const lastOffered = Math.min(year + EARLIER_YEARS, Math.max(year, Number(dayOf(now()).slice(0, 4))));
  const years = Array.from({ length: 7 }, (_, index) => lastOffered - 6 + index);
  return (
    <>
      <PageHeader title={t('premiumIncome.titleOf', { year: String(year) })} intro={t('premiumIncome.intro')}>
        {(['xlsx', 'csv'] as const).map((format) => (
          <DownloadButton key={format} href={`/premium-income/export?year=${year}&format=${format}`}>
            {t(`codes.tableFormat.${format}`)}
          </DownloadButton>
        ))}
      </PageHeader>
      <Tabs
        label={t('fields.year')}
        tabs={years.map((offered) => ({
          href: `?year=${offered}`,
          label: offered,
          isCurrent: offered === year,
        }))}
      />
      <IncomeTable written="domestic" {...domestic} />
      <IncomeChart rows={[...earlier, ...domestic.rows]} />
      <IncomeTable written="abroad" {...abroad} />
    </>
  );
}
