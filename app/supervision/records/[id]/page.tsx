import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { hrefWith } from '@/components/list/query';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Code } from '@/components/value';
import { recordFilters } from '@/domain/market/records';
import { formatDay, formatTime } from '@/domain/time';
import { showRecord } from '@/services/market/show-record';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { insurerOptions } from '@/app/_registers/insurer-options';
import { RecordPanels } from './record-panels';
import { ReportHistory } from './report-history';

export const generateMetadata = titled((messages) => messages.reportedRecords.title);

export default async function RecordPage(props: PageProps): Promise<ReactNode> {
  const [t, { id }, query] = await Promise.all([
    getTranslations('reportedRecords'),
    props.params,
    queryOf(props),
  ]);
  const record = await read(showRecord, { ...query, id });
  const { facts, asOf, cededOn, source } = record;
  const insurers = await insurerOptions('id');
  return (
    <>
      <PageHeader
        title={record.identifier}
        back={{ href: '/supervision/records', label: t('title') }}
        tags={
          <>
            <Tag tone="info">
              <Code list="itemisedLevel" code={record.level} />
            </Tag>
            {facts && record.isDeleted && <Tag tone="bad">{t('deleted')}</Tag>}
          </>
        }
      >
        {source && (
          <Button variant="outlined" href={`/${source.register}/${source.id}`}>
            {t(`in-${source.register}`, { number: source.number })}
          </Button>
        )}
      </PageHeader>
      <Filters fields={recordFilters.shape} query={query} />
      {asOf && (
        <Alert severity="warning">
          {t('past', { time: formatTime(asOf) })}{' '}
          <Link href={hrefWith(query, { knownAt: null })}>{t('present')}</Link>
        </Alert>
      )}
      {cededOn && <Alert severity="info">{t('ceded', { day: formatDay(cededOn) })}</Alert>}
      {facts ? (
        <RecordPanels {...record} facts={facts} insurers={insurers} query={query} />
      ) : (
        <Panel>{t('notYetKnown')}</Panel>
      )}
      <ReportHistory history={record.history} insurers={insurers} query={query} />
    </>
  );
}
