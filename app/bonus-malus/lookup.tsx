'use client';

import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import { type ReactNode, useActionState, useEffect, useRef } from 'react';
import { useWording } from '@/components/wording';
import type { Problem } from '@/domain/refusal';
import type { DemoLookup } from '@/services/demo/bonus-malus';
import type { LookupAction } from './actions';
import { Answer } from './answer';
import { LookupForm } from './lookup-form';
import { Samples } from './samples';

interface Props {
  action: LookupAction;
  isStaff: boolean;
  samples: readonly DemoLookup[];
}

const column = { display: 'grid', gap: 2.5, gridTemplateColumns: 'minmax(0, 1fr)', alignContent: 'start' };

export function Lookup({ action, isStaff, samples }: Props): ReactNode {
  const [state, submit, isPending] = useActionState(action, null);
  const result = useRef<HTMLDivElement>(null);
  useEffect(() => result.current?.focus(), [state]);
  const outcome = state?.outcome;
  const problems = outcome?.ok === false ? outcome.fields : [];

  // The result comes first, so that a phone shows it even where no script can scroll to it.
  return (
    <Box sx={{ ...column, gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: '22rem minmax(0, 1fr)' } }}>
      {outcome && problems.length === 0 && (
        <Box ref={result} tabIndex={-1} sx={{ ...column, outline: 0, order: { md: 1 } }}>
          {outcome.ok ? <Answer answer={outcome.value} /> : <NoAnswer problem={outcome.problem} />}
        </Box>
      )}
      <Box sx={column}>
        <LookupForm
          key={JSON.stringify(state?.typed)}
          submit={submit}
          typed={state?.typed}
          problems={problems}
          isStaff={isStaff}
          isPending={isPending}
        />
        {samples.length > 0 && <Samples samples={samples} submit={submit} />}
      </Box>
    </Box>
  );
}

function NoAnswer({ problem }: { problem: Problem }): ReactNode {
  const t = useTranslations('lookup');
  const wording = useWording();
  if (problem.code !== 'class-not-found') return <Alert severity="error">{wording.problem(problem)}</Alert>;
  return (
    <Alert severity="info" variant="outlined" sx={{ bgcolor: 'background.paper' }}>
      <AlertTitle sx={{ fontWeight: 700 }}>{t('missTitle')}</AlertTitle>
      <p>{t('missMeans')}</p>
      <p>{t('missDoesNotMean')}</p>
    </Alert>
  );
}
