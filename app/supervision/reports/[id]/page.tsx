import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { type PageProps, read, titled } from '@/app/_lib/page';
import { insurerOptions } from '@/app/_registers/insurer-options';
import { JobProgress } from '@/components/job-progress';
import { PageHeader } from '@/components/page-header';
import { readReceipt } from '@/services/itemised/read-reports';
import { CallDialog } from '../../calls/call-dialog';
import { readProgressAction } from '../actions';
import { ReportState, SendButton } from '../report-parts';
import { DeclareDialog } from './declare-dialog';
import { Details } from './details';
import { Counts, Errors } from './results';
import { Verdict } from './verdict';

export const generateMetadata = titled((messages) => messages.itemised.receipt);

export default async function ReceiptPage({ params }: PageProps): Promise<ReactNode> {
  const [t, receipt, isSender, isSupervisor] = await Promise.all([
    getTranslations(),
    read(readReceipt, await params),
    viewerMay('report-to-supervisor'),
    viewerMay('supervise'),
  ]);
  const { id, number, state, kind, insurerCode, quarter, counts, errors } = receipt;
  const isFiled = state === 'accepted' && kind === 'regular';
  const isIncomplete = !!receipt.incompleteAt && !receipt.completedBy;
  return (
    <>
      <PageHeader
        title={t('itemised.numbered', { number })}
        back={{ href: '/supervision/reports', label: t('itemised.title') }}
        tags={<ReportState state={state} isIncomplete={isIncomplete} />}
      >
        {state === 'accepted' && quarter && (
          <Button href={`/supervision/from-registers?insurerCode=${insurerCode}&quarter=${quarter}`}>
            {t('itemised.compare')}
          </Button>
        )}
        {isFiled && isSender && !isIncomplete && <DeclareDialog id={id} />}
        {isFiled && isSupervisor && (
          <CallDialog
            insurers={await insurerOptions()}
            call={{ kind: 'gap-filling', insurerCode, quarter }}
          />
        )}
        {state === 'refused' && <SendButton />}
      </PageHeader>
      {state === 'checking' ? (
        <JobProgress
          id={id}
          state={state}
          title={t('codes.itemisedState.checking')}
          poll={readProgressAction}
        />
      ) : (
        <Verdict receipt={receipt} />
      )}
      <Details receipt={receipt} isSender={isSender} />
      {counts && <Counts counts={counts} />}
      {errors.length > 0 && <Errors errors={errors} />}
    </>
  );
}
