'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import type { Option } from '@/components/wording';
import { type RangeStock, stickerRangeSchema } from '@/domain/stickers';
import { dayOf } from '@/domain/time';
import { saveStickerRangeAction } from './actions';

/** Corrects `range`, or hands a new one over. */
export function RangeDialog({ insurers, range }: { insurers: Option[]; range?: RangeStock }): ReactNode {
  const t = useTranslations('stickerStock');
  const replaces = range && { id: range.id, version: range.version };
  return (
    <FormDialog
      label={t(range ? 'correct' : 'handOver')}
      help={t(range ? 'correctHelp' : 'handOverHelp')}
      button={range ? { size: 'small', variant: 'text', sx: { py: 0 } } : { variant: 'contained' }}
      schema={stickerRangeSchema}
      defaults={range ?? { handedOn: dayOf(new Date()) }}
      submit={(values) => saveStickerRangeAction({ values, replaces })}
    >
      <Inputs>
        <Input name="insurerCode" options={insurers} />
        <Input name="first" />
        <Input name="last" />
        <Input name="handedOn" />
      </Inputs>
    </FormDialog>
  );
}
