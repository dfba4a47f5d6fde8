'use client';

import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { PostDownload } from '@/components/post-download';
import type { Day } from '@/domain/time';
import { sendingForm } from '@/domain/uninsured';
import type { Batch } from '@/services/uninsured/batches';
import { recordSendingAction } from '../actions';

export function NoticeButtons({
  batch: { id, number, sentOn },
  today,
}: {
  batch: Batch;
  today: Day;
}): ReactNode {
  const t = useTranslations('uninsured.batches');
  const purpose = t('purpose', { number });
  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', columnGap: 1 }}>
      {(['pdf', 'csv'] as const).map((format) => (
        <PostDownload key={format} small action="/uninsured/notices" values={{ id, format, purpose }}>
          {t(format)}
        </PostDownload>
      ))}
      <FormDialog
        label={t(sentOn ? 'correctSending' : 'recordSending')}
        help={t('sendingHelp')}
        button={{ size: 'small', variant: sentOn ? 'text' : 'contained' }}
        schema={sendingForm}
        defaults={{ sentOn: sentOn ?? today }}
        submit={(values) => recordSendingAction({ ...values, id })}
      />
    </Box>
  );
}
