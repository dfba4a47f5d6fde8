'use client';

import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form, type FormValues } from '@/components/form/form';
import type { RecordSchema } from '@/domain/record';
import { enterRowAction } from './actions';

interface Props {
  kind: string;
  schema: RecordSchema;
  defaults?: object;
  children: ReactNode;
}

/** One row of a file, typed in. It leads to the same preview as an upload. */
export function EntryForm({ kind, ...form }: Props): ReactNode {
  const t = useTranslations('uploads');
  const router = useRouter();
  return (
    <Form
      {...form}
      guarded
      submitLabel={t('preview')}
      submit={(values) => enterRowAction({ kind, values: values as FormValues })}
      onDone={({ id }) => router.push(`/uploads/${id}`)}
    />
  );
}
