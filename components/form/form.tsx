'use client';

import { useTranslations } from 'next-intl';
import { createContext, type ReactNode, useId, useState } from 'react';
import { FormProvider, type Resolver, useForm } from 'react-hook-form';
import type { z } from 'zod';
import { fieldProblems, type Fields } from '@/domain/fields';
import type { RecordSchema } from '@/domain/record';
import { type FieldProblem, type Outcome, type Problem, refused } from '@/domain/refusal';
import { formatDay, formatTime } from '@/domain/time';
import { useIsLive } from '../use-is-live';
import { asShown } from './as-shown';
import { ErrorSummary } from './error-summary';
import { FormFrame } from './form-frame';
import { useLeaveWarning } from './use-leave-warning';

export type FormValues = Record<string, string | boolean>;

export const FormContext = createContext<{
  id: string;
  fields: Fields;
  problems: FieldProblem[];
  isLive: boolean;
}>({
  id: '',
  fields: {},
  problems: [],
  isLive: false,
});

interface Props<Schema extends RecordSchema, Result> {
  schema: Schema;
  /** Stored values are fine here: they are turned into what a person would type. */
  defaults?: object;
  /** Gets the values as typed, since the server parses them again with the same schema. */
  submit(values: z.input<Schema>): Promise<Outcome<Result>>;
  onDone?(result: Result): void;
  submitLabel?: string;
  /** For fields that the messages do not name. */
  labelOf?(field: string): string;
  /** Warn before unsaved work is lost. */
  guarded?: boolean;
  /** One input with the button beside it. */
  inline?: boolean;
  /** Stands beside the submit button. */
  actions?: ReactNode;
  children?: ReactNode;
}

function asTyped(fields: Fields, stored: object): FormValues {
  const entries = Object.entries(fields).map(([name, { kind }]): [string, string | boolean] => {
    const value = (stored as Record<string, unknown>)[name] ?? '';
    if (kind.type === 'flag') return [name, value === true];
    if (kind.type === 'time' && value) return [name, formatTime(new Date(value as string | Date))];
    return [name, kind.type === 'date' && value ? formatDay(String(value)) : String(value)];
  });
  return Object.fromEntries(entries);
}

/** A form over a zod schema of fields. Errors from the browser and from the server are shown the same way. */
export function Form<Schema extends RecordSchema, Result>(props: Props<Schema, Result>): ReactNode {
  const { schema, defaults = {}, submit, onDone, submitLabel, guarded, inline, actions, children } = props;
  const t = useTranslations('form');
  const id = useId();
  const isLive = useIsLive();
  const [failure, setFailure] = useState<{ problem?: Problem; fields: FieldProblem[] }>();

  const check = (values: FormValues): FieldProblem[] =>
    fieldProblems(schema.safeParse(values, { reportInput: true }).error?.issues ?? []);
  const resolver: Resolver<FormValues> = (values) => {
    const problems = check(values);
    if (problems.length === 0) return { values, errors: {} };
    return {
      values: {},
      errors: Object.fromEntries(problems.map(({ field, code }) => [field, { type: code }])),
    };
  };
  const form = useForm<FormValues>({
    defaultValues: asTyped(schema.shape, defaults),
    resolver,
    shouldFocusError: false,
  });
  const { isDirty, isSubmitting } = form.formState;
  useLeaveWarning(!!guarded && isDirty && !isSubmitting, t('leave'));

  async function send(values: FormValues): Promise<void> {
    const outcome = await submit(values as z.input<Schema>).catch(() => refused('no-answer'));
    if (outcome.ok) {
      setFailure(undefined);
      form.reset(values);
      return onDone?.(outcome.value);
    }
    const fields = outcome.fields.map((item) => ({
      ...item,
      field: item.field.replace(/^(values|reopen)\./, ''),
    }));
    setFailure({ problem: outcome.problem, fields: asShown(id, fields) });
  }

  const onSubmit = form.handleSubmit(send, () =>
    setFailure({ fields: asShown(id, check(form.getValues())) }),
  );
  return (
    <FormProvider {...form}>
      <FormContext value={{ id, fields: schema.shape, problems: failure?.fields ?? [], isLive }}>
        <FormFrame
          {...{ isSubmitting, inline, actions }}
          submitLabel={submitLabel ?? t('save')}
          onSubmit={(event) => void onSubmit(event)}
        >
          {failure && <ErrorSummary failure={failure} formId={id} labelOf={props.labelOf} />}
          {children}
        </FormFrame>
      </FormContext>
    </FormProvider>
  );
}
