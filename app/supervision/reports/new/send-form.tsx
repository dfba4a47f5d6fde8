'use client';

import LinearProgress from '@mui/material/LinearProgress';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { FileDrop } from '@/components/form/file-drop';
import { Form } from '@/components/form/form';
import { sendFile } from '@/components/form/send-file';
import { record } from '@/domain/record';
import { type Outcome, refused } from '@/domain/refusal';

const schema = record({});

export function SendForm(): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const [files, setFiles] = useState<File[]>([]);
  const [sent, setSent] = useState<number>();

  async function submit(): Promise<Outcome<{ id: string }>> {
    const [file] = files;
    if (!file) return refused('choose-a-file');
    return sendFile('/supervision/reports/files', file.name, file, setSent).finally(() => setSent(undefined));
  }

  return (
    <Form
      schema={schema}
      submit={submit}
      submitLabel={t('itemised.submit')}
      onDone={({ id }) => router.push(`/supervision/reports/${id}`)}
    >
      <FileDrop label={t('uploads.drop')} help={t('itemised.formats')} files={files} onChange={setFiles} />
      {sent !== undefined && (
        <LinearProgress variant="determinate" value={sent * 100} aria-label={t('uploads.sending')} />
      )}
    </Form>
  );
}
