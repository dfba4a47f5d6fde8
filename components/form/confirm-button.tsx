'use client';

import type { ReactNode } from 'react';
import { record } from '@/domain/record';
import type { Outcome } from '@/domain/refusal';
import { FormDialog } from './form-dialog';

interface Props<Input> {
  label: string;
  help: string;
  action(input: Input): Promise<Outcome<unknown>>;
  input: Input;
  /** For a row of a table. */
  small?: boolean;
}

/** Runs a server action after asking once. A server component can render it. */
export function ConfirmButton<Input>({ action, input, small, ...text }: Props<Input>): ReactNode {
  const button = small ? ({ size: 'small', variant: 'text', sx: { py: 0 } } as const) : undefined;
  return <FormDialog {...text} button={button} schema={record({})} submit={() => action(input)} />;
}
