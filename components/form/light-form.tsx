'use client';

import { useTranslations } from 'next-intl';
import { createContext, type ReactNode, use, useId, useState, useTransition } from 'react';
import { type FieldProblem, type Outcome, type Problem, refused } from '@/domain/refusal';
import { useWording } from '../wording';
import { asShown } from './as-shown';
import { ErrorSummary } from './error-summary';
import { FormFrame } from './form-frame';
import { TextBox, type TextBoxProps } from './text-box';
import { useLeaveWarning } from './use-leave-warning';

const Context = createContext<{ id: string; problems: FieldProblem[] }>({ id: '', problems: [] });

interface Props<Values, Result> {
  /** Gets each input's text by its name. A box that is not ticked is absent. */
  submit(values: Values): Promise<Outcome<Result>>;
  onDone(result: Result): void;
  submitLabel: string;
  /** Warn before unsaved work is lost. */
  guarded?: boolean;
  children: ReactNode;
}

/** `Form` for a public page. Only the server checks it, so no schema travels to a phone. */
export function LightForm<Values, Result>(props: Props<Values, Result>): ReactNode {
  const { submit, onDone, submitLabel, guarded, children } = props;
  const t = useTranslations('form');
  const id = useId();
  const [failure, setFailure] = useState<{ problem: Problem; fields: FieldProblem[] }>();
  const [isDirty, setDirty] = useState(false);
  const [isSubmitting, startSubmitting] = useTransition();
  useLeaveWarning(!!guarded && isDirty && !isSubmitting, t('leave'));

  async function send(form: FormData): Promise<void> {
    const outcome = await submit(Object.fromEntries(form) as Values).catch(() => refused('no-answer'));
    setFailure(outcome.ok ? undefined : { ...outcome, fields: asShown(id, outcome.fields) });
    if (outcome.ok) onDone(outcome.value);
  }

  return (
    <Context value={{ id, problems: failure?.fields ?? [] }}>
      <FormFrame
        {...{ isSubmitting, submitLabel }}
        onChange={() => setDirty(true)}
        onSubmit={({ currentTarget }) => startSubmitting(() => send(new FormData(currentTarget)))}
      >
        {failure && <ErrorSummary failure={failure} formId={id} />}
        {children}
      </FormFrame>
    </Context>
  );
}

export function LightInput(props: Omit<TextBoxProps, 'id' | 'label'> & { name: string }): ReactNode {
  const wording = useWording();
  const { id, problems } = use(Context);
  const problem = problems.find(({ field }) => field === props.name);
  return (
    <TextBox
      id={id + props.name}
      label={wording.field(props.name)}
      error={problem && wording.problem(problem)}
      autoComplete="off"
      sx={props.multiline ? { gridColumn: '1 / -1' } : undefined}
      {...props}
    />
  );
}
