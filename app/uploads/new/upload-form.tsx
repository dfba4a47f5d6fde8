'use client';

import LinearProgress from '@mui/material/LinearProgress';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { FileDrop } from '@/components/form/file-drop';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { sendFile } from '@/components/form/send-file';
import { flag } from '@/domain/fields';
import { record } from '@/domain/record';
import { type Outcome, refused } from '@/domain/refusal';

const schema = record({ snapshot: flag });

export function UploadForm({ kind, takesSnapshots }: { kind: string; takesSnapshots: boolean }): ReactNode {
  const t = useTranslations('uploads');
  const router = useRouter();
  const [files, setFiles] = useState<File[]>([]);
  const [sent, setSent] = useState<number>();

  async function submit({ snapshot }: { snapshot: string | boolean }): Promise<Outcome<{ id: string }>> {
    const signature = files.length === 2 ? files.find(({ name }) => /\.(p7s|sig)$/i.test(name)) : undefined;
    const [file, ...others] = files.filter((chosen) => chosen !== signature);
    if (!file || others.length > 0) return refused('choose-one-file');
    const query = new URLSearchParams({
      snapshot: String(snapshot),
      signatureLength: String(signature?.size ?? 0),
    });
    const body = new Blob(signature ? [signature, file] : [file]);
    return sendFile(`/uploads/files/${kind}?${query.toString()}`, file.name, body, setSent).finally(() =>
      setSent(undefined),
    );
  }

  return (
    <Form
      schema={schema}
      submit={submit}
      submitLabel={t('check')}
      onDone={({ id }) => router.push(`/uploads/${id}`)}
    >
      <FileDrop label={t('drop')} help={t('formats')} files={files} multiple onChange={setFiles} />
      {takesSnapshots && <Input name="snapshot" label={t('snapshot')} />}
      {sent !== undefined && (
        <LinearProgress variant="determinate" value={sent * 100} aria-label={t('sending')} />
      )}
    </Form>
  );
}
