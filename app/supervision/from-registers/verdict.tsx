import Alert from '@mui/material/Alert';
import Stack from '@mui/material/Stack';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import type { Reconciliation } from '@/services/from-registers/reconcile';

interface Props extends Reconciliation {
  reportHref(parameters: { kind: string; call?: number }): string;
}

/** Whether the two sides agree, and the report that would make them. */
export function Verdict({ isFiled, differences, corrections, gaps, call, reportHref }: Props): ReactNode {
  const t = useTranslations('fromRegisters');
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
      {gaps > 0 && (
        <Alert role="status" severity="warning">
          <div>{call ? t('gapsCalled', { count: gaps, call }) : t('gaps', { count: gaps })}</div>
          {call && (
            <DownloadButton href={reportHref({ kind: 'gap-filling', call })}>
              {t('gapFilling')}
            </DownloadButton>
          )}
        </Alert>
      )}
    </Stack>
  );
}
