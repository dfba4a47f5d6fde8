import Alert from '@mui/material/Alert';
import Stack from '@mui/material/Stack';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import type { Reconciliation } from '@/services/from-registers/reconcile';

interface Props extends Reconciliation {
  reportHref(parameters: { kind: string; call?: number; deleteRecords?: 'true' }): string;
}

/** Whether the two sides agree, and the reports that would make them. */
export function Verdict({ reportHref, ...result }: Props): ReactNode {
  const { isFiled, isUnmatched, differences, corrections, deletions, gaps, call } = result;
  const t = useTranslations('fromRegisters');
  if (isUnmatched)
    return (
      <Alert role="status" severity="warning">
        {t('unmatched')}
      </Alert>
    );
  return (
    <Stack spacing={1.5}>
      {(!isFiled || differences.total === 0) && (
        <Alert role="status" severity={isFiled ? 'success' : 'info'}>
          {t(isFiled ? 'agrees' : 'notFiled')}
        </Alert>
      )}
      {corrections > 0 && (
        <Alert role="status" severity="warning">
          <div>{t('corrections', { count: corrections })}</div>
          <DownloadButton href={reportHref({ kind: 'corrective' })}>{t('corrective')}</DownloadButton>
        </Alert>
      )}
      {deletions > 0 && (
        <Alert role="status" severity="warning">
          <div>{t('deletions', { count: deletions })}</div>
          <DownloadButton href={reportHref({ kind: 'corrective', deleteRecords: 'true' })}>
            {t('deleting', { count: deletions })}
          </DownloadButton>
        </Alert>
      )}
      {gaps > 0 && !call && (
        <Alert role="status" severity="warning">
          {t('gaps', { count: gaps })}
        </Alert>
      )}
      {call && (
        <Alert role="status" severity={gaps > 0 ? 'warning' : 'info'}>
          <div>{gaps > 0 ? t('gapsCalled', { count: gaps, call }) : t('noGapsCalled', { call })}</div>
          <DownloadButton href={reportHref({ kind: 'gap-filling', call })}>{t('gapFilling')}</DownloadButton>
        </Alert>
      )}
    </Stack>
  );
}
