'use client';

import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import { changeReason, type Edited, type Seen } from '@/domain/history';
import type { RecordSchema } from '@/domain/record';
import type { Outcome } from '@/domain/refusal';
import { Panel } from '../panel';
import { Form } from './form';
import { Inputs } from './inputs';

interface Props<Schema extends RecordSchema> {
  schema: Schema;
  /** Absent for a new record. */
  edited?: Edited;
  defaults?: object;
  save(input: { values: z.input<Schema>; reason?: string; replaces?: Seen }): Promise<Outcome<Seen>>;
  /** Where to go with the saved record's id, or without one on giving up. */
  hrefOf(id?: string): string;
  children: ReactNode;
}

/** The form of a record that keeps history: it asks for a reason, and names the version that it replaces. */
export function RecordForm<Schema extends RecordSchema>({
  schema,
  edited,
  defaults,
  save,
  hrefOf,
  children,
}: Props<Schema>): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const withReason: RecordSchema = (schema as RecordSchema).safeExtend({ reason: changeReason.orEmpty() });
  return (
    <Form
      schema={withReason}
      defaults={edited?.values ?? defaults}
      guarded
      submit={({ reason, ...values }) =>
        save({ values: values as z.input<Schema>, reason: String(reason), replaces: edited?.seen })
      }
      onDone={({ id }) => router.push(hrefOf(id))}
      actions={<Button href={hrefOf(edited?.seen.id)}>{t('form.cancel')}</Button>}
    >
      {edited?.restoring && (
        <Alert severity="info">{t('record.restoring', { version: edited.restoring })}</Alert>
      )}
      {children}
      {edited && (
        <Panel>
          <Inputs names={['reason']} />
        </Panel>
      )}
    </Form>
  );
}
