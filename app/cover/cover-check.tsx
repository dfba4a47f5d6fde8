'use client';

import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import { type ReactNode, useActionState, useEffect, useRef } from 'react';
import { useWording } from '@/components/wording';
import type { DemoCoverCheck } from '@/services/demo/vehicles';
import { checkCoverAction } from './actions';
import { Answer } from './answer';
import { CoverForm } from './cover-form';
import { Samples } from './samples';

const column = { display: 'grid', gap: 2.5, gridTemplateColumns: 'minmax(0, 1fr)', alignContent: 'start' };

export function CoverCheck({ samples }: { samples: readonly DemoCoverCheck[] }): ReactNode {
  const wording = useWording();
  const [state, submit, isPending] = useActionState(checkCoverAction, null);
  const result = useRef<HTMLDivElement>(null);
  useEffect(() => result.current?.focus(), [state]);
  const problems = state?.outcome.ok === false ? state.outcome.fields : [];

  // The result comes first, so that a phone shows it even where no script can scroll to it.
  return (
    <Box sx={{ ...column, gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: '22rem minmax(0, 1fr)' } }}>
      {state && problems.length === 0 && (
        <Box ref={result} tabIndex={-1} sx={{ ...column, outline: 0, order: { md: 1 } }}>
          {state.outcome.ok ? (
            <Answer answer={state.outcome.value} typed={state.typed} />
          ) : (
            <Alert severity="error">{wording.problem(state.outcome.problem)}</Alert>
          )}
        </Box>
      )}
      <Box sx={column}>
        <CoverForm
          key={JSON.stringify(state?.typed)}
          submit={submit}
          typed={state?.typed}
          problems={problems}
          isPending={isPending}
        />
        {samples.length > 0 && <Samples samples={samples} submit={submit} />}
      </Box>
    </Box>
  );
}
