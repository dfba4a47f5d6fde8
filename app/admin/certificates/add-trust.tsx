'use client';

import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { FileDrop } from '@/components/form/file-drop';
import { FormDialog } from '@/components/form/form-dialog';
import { record } from '@/domain/record';
import { type Outcome, refused } from '@/domain/refusal';
import { addTrustAction } from './actions';

const MEBIBYTES = 3;

export function AddTrust(): ReactNode {
  const t = useTranslations('trust');
  const [files, setFiles] = useState<File[]>([]);

  async function submit(): Promise<Outcome<unknown>> {
    const [file] = files;
    if (!file) return refused('choose-a-file');
    if (file.size > MEBIBYTES * 2 ** 20) return refused('upload-too-large', { mebibytes: MEBIBYTES });
    return addTrustAction({ content: new Uint8Array(await file.arrayBuffer()) });
  }

  return (
    <FormDialog
      label={t('add')}
      title={t('addTitle')}
      button={{ variant: 'contained' }}
      schema={record({})}
      submit={submit}
      onDone={() => setFiles([])}
    >
      <FileDrop label={t('drop')} help={t('formats')} files={files} onChange={setFiles} />
    </FormDialog>
  );
}
