'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import { FormDialog } from '@/components/form/form-dialog';
import { type ending, endingSchema, reopeningSchema } from '@/domain/history';
import type { Outcome } from '@/domain/refusal';
import { dayOf } from '@/domain/time';

interface Props {
  id: string;
  version: number;
  isEnded: boolean;
  end(input: z.input<typeof ending>): Promise<Outcome<unknown>>;
}

/** Ends a record with a reason, or takes the ending back. */
export function EndDialog({ id, version, isEnded, end }: Props): ReactNode {
  const t = useTranslations('record');
  const replaces = { id, version };
  return isEnded ? (
    <FormDialog
      key="reopen"
      label={t('reopen')}
      schema={reopeningSchema}
      submit={(reopen) => end({ reopen, replaces })}
    />
  ) : (
    <FormDialog
      key="end"
      label={t('end')}
      title={t('endTitle')}
      help={t('endHelp')}
      button={{ color: 'error' }}
      schema={endingSchema}
      defaults={{ endedOn: dayOf(new Date()) }}
      submit={(values) => end({ values, replaces })}
    />
  );
}
