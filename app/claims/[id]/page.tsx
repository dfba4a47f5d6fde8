import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { AsOfPicker } from '@/app/_registers/register-links';
import { Figures } from '@/components/figures';
import { PageHeader } from '@/components/page-header';
import { Timeline } from '@/components/timeline';
import { Money } from '@/components/value';
import { type ClaimAnswer, isLate } from '@/domain/claim-answer';
import { claimForm } from '@/domain/claims';
import { formatDay } from '@/domain/time';
import { showClaim } from '@/services/claims/read-claim';
import { ClaimTags } from '../claim-columns';
import { Ledger } from './ledger';
import { MovementDialog } from './movement-dialog';
import { Particulars } from './particulars';

export const generateMetadata = titled((messages) => messages.claims.claim);

function nextReference({ movements }: ClaimAnswer): string {
  let number = movements.length + 1;
  while (movements.some(({ reference }) => reference === String(number))) number++;
  return String(number);
}

export default async function ClaimPage(props: PageProps): Promise<ReactNode> {
  const [t, { id }, query] = await Promise.all([getTranslations(), props.params, queryOf(props)]);
  const view = await read(showClaim, { id, asOf: query.asOf });
  const { claim, accidentId, history, asOf, today, isOwn } = view;
  const mayWrite = isOwn && !asOf && (await viewerMay('report-insurance'));
  const { currency, expenseCurrency, reportedOn, dueOn } = claim;
  const sums = [
    ['reserveLeft', claim.reserve, currency],
    ['paid', claim.paid, currency],
    ['expenseReserve', expenseCurrency && claim.expenseReserve, expenseCurrency],
    ['expensesPaid', expenseCurrency && claim.expensesPaid, expenseCurrency],
  ] as const;

  return (
    <>
      <PageHeader
        title={t('claims.titleOf', { number: claim.number })}
        back={{ href: '/claims', label: t('claims.title') }}
        tags={<ClaimTags {...claim} />}
      >
        {accidentId && (
          <Button variant="outlined" href={`/accidents/${accidentId}`}>
            {t('accidents.accident')}
          </Button>
        )}
        {mayWrite && (
          <>
            <Button variant="outlined" href={`/claims/${id}/edit`}>
              {t('claims.correct')}
            </Button>
            <MovementDialog
              claim={{ id, reserve: claim.reserve, currency }}
              reference={nextReference(claim)}
              today={today}
            />
          </>
        )}
      </PageHeader>
      {view.isTooEarly && (
        <Alert severity="info">{t('claims.tooEarly', { day: formatDay(claim.filedOn) })}</Alert>
      )}
      {asOf && (
        <Alert severity="warning">
          {t('claims.pastView', { day: formatDay(asOf) })} <Link href="?">{t('record.presentView')}</Link>
        </Alert>
      )}
      {claim.flags.includes('outside-cover') && (
        <Alert severity="error">{t('problems.event-outside-cover')}</Alert>
      )}
      {claim.flags.includes('incomplete') && <Alert severity="warning">{t('claims.incomplete')}</Alert>}
      {reportedOn && dueOn && isLate(claim) && (
        <Alert severity="warning">
          {t('claims.reportedLate', { day: formatDay(reportedOn), dueOn: formatDay(dueOn) })}
        </Alert>
      )}
      <Figures
        figures={sums.map(([name, amount, unit]) => ({
          label: t(`fields.${name}`),
          value: <Money amount={amount} currency={unit} />,
        }))}
      />
      <Particulars view={view} />
      <Ledger movements={claim.movements}>
        <AsOfPicker query={query} />
      </Ledger>
      <Timeline
        entries={history}
        fields={claimForm.shape}
        editHref={mayWrite ? () => `/claims/${id}/edit` : undefined}
      />
    </>
  );
}
