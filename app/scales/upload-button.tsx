'use client';

import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { record } from '@/domain/record';
import { draftScaleAction } from './actions';

/** Well under what a server action carries, and far above any real scale. */
const MAX_BYTES = 500_000;

export function UploadButton(): ReactNode {
  const t = useTranslations('scales');
  const router = useRouter();
  const picker = useRef<HTMLInputElement>(null);

  async function submit(): ReturnType<typeof draftScaleAction> {
    const file = picker.current?.files?.[0];
    if (file && file.size <= MAX_BYTES) return draftScaleAction({ json: await file.text() });
    return {
      ok: false,
      problem: { code: file ? 'scale-too-large' : 'one-scale-needed', params: { limit: MAX_BYTES } },
      fields: [],
    };
  }

  return (
    <FormDialog
      label={t('upload')}
      help={t('uploadHelp')}
      schema={record({})}
      submit={submit}
      onDone={({ id }) => router.push(`/scales/${id}`)}
    >
      <input ref={picker} type="file" accept=".json,application/json" aria-label={t('file')} />
    </FormDialog>
  );
}
