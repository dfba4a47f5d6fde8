'use client';

import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Panel } from '@/components/panel';
import { record } from '@/domain/record';
import type { Outcome } from '@/domain/refusal';
import type { Summary } from '@/services/uninsured/summarise';
import { prepareNoticesAction, releaseAction, requestOwnersAction } from './actions';

const nothing = record({});

/** The steps that a registrar takes, each for all the cases that wait for it. */
export function Steps({ counts, lacksAddress }: Pick<Summary, 'counts' | 'lacksAddress'>): ReactNode {
  const t = useTranslations('uninsured.steps');
  const [done, setDone] = useState<string>();

  function step<Result>(
    state: 'open' | 'identified' | 'due',
    take: (input: object) => Promise<Outcome<Result>>,
    tell: (result: Result) => string,
  ): ReactNode {
    const count = counts[state] ?? 0;
    return (
      <FormDialog
        label={t(`${state}.label`)}
        help={t(`${state}.help`, { count })}
        button={{ disabled: count === 0 }}
        schema={nothing}
        submit={() => take({})}
        onDone={(result) => setDone(tell(result))}
      />
    );
  }

  return (
    <Panel title={t('title')}>
      {lacksAddress && (
        <Alert severity="warning" sx={{ mb: 2 }}>
          {t('lacksAddress')}
        </Alert>
      )}
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
        {step('open', requestOwnersAction, ({ number, size }) => t('open.done', { number, size }))}
        {step('identified', prepareNoticesAction, ({ number, size }) =>
          t('identified.done', { number, size }),
        )}
        <Button variant="outlined" href="/uninsured/batches" disabled={!counts.printed}>
          {t('post')}
        </Button>
        {step('due', releaseAction, ({ released, spared }) => t('due.done', { released, spared }))}
      </Box>
      {done && (
        <Alert severity="success" sx={{ mt: 2 }}>
          {done} <Link href="/uninsured/batches">{t('seeBatches')}</Link>
        </Alert>
      )}
    </Panel>
  );
}
