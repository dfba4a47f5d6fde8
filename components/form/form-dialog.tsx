'use client';

import Button, { type ButtonProps } from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import Typography from '@mui/material/Typography';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { z } from 'zod';
import type { RecordSchema } from '@/domain/record';
import type { Outcome } from '@/domain/refusal';
import { Form } from './form';
import { Inputs } from './inputs';

interface Props<Schema extends RecordSchema, Result> {
  /** Of the button that opens the dialog, and of the one that submits it. */
  label: string;
  title?: string;
  help?: string;
  button?: ButtonProps;
  /** For a form of two columns. */
  wide?: boolean;
  /** An empty schema makes it a plain confirmation. */
  schema: Schema;
  defaults?: object;
  submit(values: z.input<Schema>): Promise<Outcome<Result>>;
  onDone?(result: Result): void;
  /** By default, an input for each field. */
  children?: ReactNode;
}

/** A button that asks for a few values, runs an action and refreshes the page. */
export function FormDialog<Schema extends RecordSchema, Result>(props: Props<Schema, Result>): ReactNode {
  const { label, title = label, help, button, wide, onDone, children, ...form } = props;
  const t = useTranslations('form');
  const router = useRouter();
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const names = Object.keys(form.schema.shape);
  return (
    <>
      <Button variant="outlined" {...button} onClick={() => setOpen(true)}>
        {label}
      </Button>
      <Dialog
        open={isOpen}
        onClose={close}
        fullWidth
        maxWidth={wide ? 'md' : 'sm'}
        slotProps={{ paper: { elevation: 0 } }}
      >
        <DialogTitle variant="h2">{title}</DialogTitle>
        <DialogContent>
          <Form
            {...form}
            submitLabel={label}
            actions={<Button onClick={close}>{t('cancel')}</Button>}
            onDone={(result) => {
              close();
              onDone?.(result);
              router.refresh();
            }}
          >
            {help && <Typography>{help}</Typography>}
            {children ?? (names.length > 0 && <Inputs names={names} />)}
          </Form>
        </DialogContent>
      </Dialog>
    </>
  );
}
