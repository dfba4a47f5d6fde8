import Alert from '@mui/material/Alert';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { isProvisional } from '@/domain/itemised/filings';
import { dayOf, formatDay } from '@/domain/time';
import type { ReceiptView } from '@/services/itemised/read-reports';

/** What became of a report that has been checked. */
export function Verdict({ receipt }: { receipt: ReceiptView }): ReactNode {
  const t = useTranslations('itemised');
  const problems = useTranslations('problems');
  const { state, kind, quarter, receivedAt, repeatOf, incompleteAt, incompleteReason, completedBy } = receipt;
  if (state === 'refused')
    return (
      <>
        <Alert severity="error">{t('refused')}</Alert>
        {receipt.erasedAt && <Alert severity="info">{problems('upload-erased')}</Alert>}
      </>
    );
  return (
    <>
      <Alert severity="success">
        {t(repeatOf ? 'repeated' : 'accepted')}{' '}
        {repeatOf && <Link href={`/supervision/reports/${repeatOf}`}>{t('seeOriginal')}</Link>}
      </Alert>
      {kind === 'regular' && quarter && isProvisional(quarter, receivedAt) && (
        <Alert severity="info">{t('provisional')}</Alert>
      )}
      {incompleteAt && (
        <Alert severity={completedBy ? 'info' : 'warning'} sx={{ overflowWrap: 'anywhere' }}>
          {t('declared', { day: formatDay(dayOf(incompleteAt)), reason: incompleteReason ?? '' })}{' '}
          {completedBy && <Link href={`/supervision/reports/${completedBy}`}>{t('seeCompletion')}</Link>}
        </Alert>
      )}
    </>
  );
}
