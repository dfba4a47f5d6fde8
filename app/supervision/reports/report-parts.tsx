import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { Status } from '@/components/value';
import type { Report } from '@/services/itemised/admit-report';

const tones = { checking: 'info', accepted: 'good', refused: 'bad', incomplete: 'warning' } as const;

export function ReportState({
  state,
  isIncomplete,
}: Pick<Report, 'state'> & { isIncomplete: boolean }): ReactNode {
  return <Status list="itemisedState" code={isIncomplete ? 'incomplete' : state} tones={tones} />;
}

/** Shown only to those who report. */
export async function SendButton(): Promise<ReactNode> {
  const t = await getTranslations('itemised');
  return (
    (await viewerMay('report-to-supervisor')) && (
      <Button variant="contained" href="/supervision/reports/new">
        {t('send')}
      </Button>
    )
  );
}
