import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { insurerOptions } from '@/app/_registers/insurer-options';
import { ConfirmButton } from '@/components/form/confirm-button';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { Status, When } from '@/components/value';
import { addQuarters, quarterOf } from '@/domain/quarters';
import { dayOf } from '@/domain/time';
import { now } from '@/services/clock';
import { type Call, callFilters, listCalls } from '@/services/itemised/list-calls';
import { SendButton } from '../reports/report-parts';
import { withdrawCallAction } from './actions';
import { CallDialog } from './call-dialog';
import { CallSubject } from './call-subject';

export const generateMetadata = titled((messages) => messages.calls.title);

const tones = { open: 'warning', overdue: 'bad', answered: 'good' } as const;

export default async function CallsPage(props: PageProps): Promise<ReactNode> {
  const [t, query, isSupervisor, isInsurer] = await Promise.all([
    getTranslations('calls'),
    queryOf(props),
    viewerMay('supervise'),
    viewerMay('report-to-supervisor'),
  ]);
  const page = await read(listCalls, { ...query, order: 'desc' });
  const insurers = isSupervisor ? await insurerOptions() : [];
  const next = ({ id, state, quarter, answeredBy }: Call): ReactNode => {
    if (answeredBy)
      return (
        <Link href={`/supervision/reports/${answeredBy}`} noWrap>
          {t('answer')}
        </Link>
      );
    if (state === 'withdrawn') return null;
    if (isInsurer && quarter)
      return <Link href={`/supervision/from-registers?quarter=${quarter}`}>{t('prepare')}</Link>;
    return (
      isSupervisor && (
        <ConfirmButton
          small
          label={t('withdraw')}
          help={t('withdrawHelp')}
          action={withdrawCallAction}
          input={{ id }}
        />
      )
    );
  };
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        {insurers.length > 0 && (
          <>
            <CallDialog insurers={insurers} call={{ kind: 'transfer' }} />
            <CallDialog
              insurers={insurers}
              call={{ kind: 'gap-filling', quarter: addQuarters(quarterOf(dayOf(now())), -1) }}
            />
          </>
        )}
        <SendButton />
      </PageHeader>
      <Filters fields={callFilters.shape} query={query} />
      <PagedTable
        label={t('title')}
        page={page}
        query={query}
        empty={t('empty')}
        columns={[
          { field: 'number', cell: ({ number }) => number },
          { field: 'insurerName', cell: ({ insurerCode, insurerName }) => `${insurerCode} · ${insurerName}` },
          { field: 'subject', label: t('subject'), cell: (call) => <CallSubject call={call} /> },
          {
            field: 'issuedAt',
            label: t('issuedOn'),
            cell: ({ issuedAt }) => <When value={dayOf(issuedAt)} />,
          },
          { field: 'dueOn', label: t('dueOn'), cell: ({ dueOn }) => <When value={dueOn} /> },
          { field: 'state', cell: ({ state }) => <Status list="callState" code={state} tones={tones} /> },
          { field: 'operations', align: 'right', cell: (call) => next(call) || null },
        ]}
      />
    </>
  );
}
