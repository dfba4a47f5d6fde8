'use client';

import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import { type ReactNode, useActionState, useEffect, useRef } from 'react';
import type { Outcome, Problem } from '@/domain/refusal';
import { useWording } from '../wording';
import { PlainForm, type PlainFormText } from './plain-form';
import { type Sample, Samples } from './samples';

/** What was typed comes back with the answer, since without JavaScript the form is drawn anew. */
type State<Name extends string, Result> = { typed: Record<Name, string>; outcome: Outcome<Result> } | null;

export type FormAction<Name extends string, Result> = (
  previous: unknown,
  form: FormData,
) => Promise<State<Name, Result>>;

interface Props<Name extends string, Result> extends PlainFormText<NoInfer<Name>> {
  action: FormAction<Name, Result>;
  answer(result: Result, typed: Record<Name, string>): ReactNode;
  /** Words a refusal that is no error, such as a miss. */
  noAnswer?(problem: Problem): ReactNode;
  samples?: Sample[];
}

const column = { display: 'grid', gap: 2.5, gridTemplateColumns: 'minmax(0, 1fr)', alignContent: 'start' };

/** A form beside its answer. The answer comes first, so that a phone shows it even where no script can scroll to it. */
export function PublicLookup<Name extends string, Result>(props: Props<Name, Result>): ReactNode {
  const { action, answer, noAnswer, samples = [], ...text } = props;
  const wording = useWording();
  const [state, submit, isPending] = useActionState(action, null);
  const result = useRef<HTMLDivElement>(null);
  useEffect(() => result.current?.focus(), [state]);
  const problems = state?.outcome.ok === false ? state.outcome.fields : [];
  const refusal = (problem: Problem): ReactNode =>
    noAnswer?.(problem) || <Alert severity="error">{wording.problem(problem)}</Alert>;

  return (
    <Box sx={{ ...column, gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: '22rem minmax(0, 1fr)' } }}>
      {state && problems.length === 0 && (
        <Box ref={result} tabIndex={-1} sx={{ ...column, outline: 0, order: { md: 1 } }}>
          {state.outcome.ok ? answer(state.outcome.value, state.typed) : refusal(state.outcome.problem)}
        </Box>
      )}
      <Box sx={column}>
        <PlainForm
          {...text}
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
