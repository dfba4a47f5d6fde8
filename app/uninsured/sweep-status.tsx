import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { formatTime } from '@/domain/time';
import type { Sweep } from '@/services/uninsured/sweep';
import { ConfirmButton } from '../_home/on-demand';
import { sweepAction } from './actions';

export function SweepButton(): ReactNode {
  const t = useTranslations('uninsured.sweep');
  return <ConfirmButton label={t('run')} help={t('runHelp')} action={sweepAction} input={{}} />;
}

/** What the last sweep did, or why it did nothing. */
export function SweepStatus({ sweep, mayConfirm }: { sweep?: Sweep; mayConfirm: boolean }): ReactNode {
  const t = useTranslations('uninsured.sweep');
  if (!sweep)
    return (
      <Alert role="status" severity="info">
        {t('never')}
      </Alert>
    );
  const { id, outcome, fedAt, registered, uninsured, newCases } = sweep;
  const values = {
    at: formatTime(sweep.at),
    fedAt: fedAt ? formatTime(fedAt) : '',
    registered,
    uninsured,
    newCases,
  };
  return (
    <Alert role="status" severity={outcome === 'done' ? 'info' : 'warning'}>
      {t(fedAt ? outcome : 'unfed', values)}
      {outcome === 'jump' && mayConfirm && (
        <Box sx={{ mt: 1 }}>
          <ConfirmButton
            label={t('confirm')}
            help={t('confirmHelp', { newCases })}
            action={sweepAction}
            input={{ confirms: id }}
          />
        </Box>
      )}
    </Alert>
  );
}
