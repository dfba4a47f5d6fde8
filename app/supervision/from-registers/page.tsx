import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import { hrefWith } from '@/components/list/query';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Tabs } from '@/components/tabs';
import { addQuarters, quarter as quarterField, quarterOf } from '@/domain/quarters';
import { dayOf } from '@/domain/time';
import { now } from '@/services/clock';
import { reconcile } from '@/services/from-registers/reconcile';
import { viewerMay } from '../../_lib/caller';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../_lib/page';
import { insurerOptions } from '../../_registers/insurer-options';
import { NoInsurers } from '../no-insurers';
import { Differences } from './differences';
import { TotalsTable } from './totals-table';
import { Verdict } from './verdict';

const QUARTERS_OFFERED = 7;

export const generateMetadata = titled((messages) => messages.fromRegisters.title);

export default async function FromRegistersPage(props: PageProps): Promise<ReactNode> {
  await requirePermission('read-supervision');
  const [t, asked, isInsurer] = await Promise.all([
    getTranslations('fromRegisters'),
    queryOf(props),
    viewerMay('report-to-supervisor'),
  ]);
  const running = quarterOf(dayOf(now()));
  const query = { quarter: addQuarters(running, -1), ...asked };
  const result = isInsurer || asked.insurerCode ? await read(reconcile, query) : undefined;
  const quarter = quarterField.safeParse(query.quarter).data ?? running;
  const quarters = Array.from({ length: QUARTERS_OFFERED * 2 }, (_, index) =>
    addQuarters(quarter, index - 10),
  )
    .filter((offered) => offered <= running)
    .slice(-QUARTERS_OFFERED);
  const insurers = isInsurer ? [] : await insurerOptions();
  const download = (route: string, more = {}): string =>
    `/supervision/from-registers/${route}${hrefWith(query, more)}`;

  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      {!isInsurer && (
        <Tabs
          label={t('insurer')}
          tabs={insurers.map(({ value, label }) => ({
            href: hrefWith(query, { insurerCode: value }),
            label,
            isCurrent: value === result?.insurerCode,
          }))}
        />
      )}
      <Tabs
        label={t('quarter')}
        tabs={quarters.map((offered) => ({
          href: hrefWith(query, { quarter: offered }),
          label: offered,
          isCurrent: offered === quarter,
        }))}
      />
      {result ? (
        <>
          <Panel
            title={`${result.insurerName} · ${quarter}`}
            help={t('due', result.due)}
            actions={
              <div>
                {result.isFiled && (
                  <Button
                    size="small"
                    href={`/supervision/reports?insurerCode=${result.insurerCode}&quarter=${quarter}`}
                  >
                    {t('receipts')}
                  </Button>
                )}
                <DownloadButton href={download('report')}>{t('download')}</DownloadButton>
                {isInsurer && (
                  <Button size="small" href="/supervision/reports/new">
                    {t('send')} →
                  </Button>
                )}
              </div>
            }
          >
            <Verdict {...result} reportHref={(more) => download('report', more)} />
          </Panel>
          <TotalsTable {...result} />
          <Differences
            page={result.differences}
            query={query}
            exportHref={(format) => download('export', { format })}
          />
        </>
      ) : (
        <Panel>{insurers.length > 0 ? t('choose') : <NoInsurers />}</Panel>
      )}
    </>
  );
}
