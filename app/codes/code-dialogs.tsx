'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { codeChangeSchema, newCodeSchema } from '@/domain/codes';
import type { Seen } from '@/domain/history';
import { addCodeAction, changeCodeAction } from './actions';

export function AddCode(place: { list: string; make?: string }): ReactNode {
  const t = useTranslations('codeLists');
  return (
    <FormDialog
      label={t('add')}
      button={{ variant: 'contained' }}
      schema={newCodeSchema}
      submit={(values) => addCodeAction({ ...place, values })}
    />
  );
}

export function ChangeCode({ entry }: { entry: Seen & { code: string } }): ReactNode {
  const t = useTranslations('codeLists');
  const { id, version, code } = entry;
  return (
    <FormDialog
      label={t('edit')}
      title={t('editTitle', { code })}
      schema={codeChangeSchema}
      defaults={entry}
      submit={(values) => changeCodeAction({ values, replaces: { id, version } })}
    />
  );
}
