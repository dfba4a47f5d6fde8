'use client';

import TextField from '@mui/material/TextField';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { Input, Inputs } from '@/components/form/inputs';
import { Panel } from '@/components/panel';
import type { InsurerChoice } from '@/domain/insurers';
import { licensingSchema } from '@/domain/licensing';
import { ForeignPanel, headOfficeFields } from '../../insurers/insurer-form';
import { EntryForm } from '../../uploads/entry-form';

/** Fills in the two fields that identify an insurer, so that nobody has to look them up. */
function InsurerPicker({ insurers }: { insurers: InsurerChoice[] }): ReactNode {
  const t = useTranslations('licensing');
  const { setValue } = useFormContext();
  const [country, code] = useWatch<Record<string, string>, [string, string]>({
    name: ['country', 'identificationCode'],
  });
  const picked = insurers.find((known) => known.country === country && known.identificationCode === code);
  function pick(id: string): void {
    const insurer = insurers.find((known) => known.id === id);
    setValue('country', insurer?.country ?? 'BG');
    setValue('identificationCode', insurer?.identificationCode ?? '');
  }
  return (
    <TextField
      id="known-insurer"
      select
      label={t('pick')}
      value={picked?.id ?? ''}
      onChange={({ target }) => pick(target.value)}
      slotProps={{ select: { native: true }, inputLabel: { shrink: true } }}
    >
      <option value="">{t('newInsurer')}</option>
      {insurers.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </TextField>
  );
}

export function LicensingForm({
  insurers,
  defaults,
}: {
  insurers: InsurerChoice[];
  defaults: object;
}): ReactNode {
  const t = useTranslations();
  return (
    <EntryForm kind="licensing" schema={licensingSchema} defaults={defaults}>
      <Panel title={t('fields.insurerName')}>
        <Inputs>
          <InsurerPicker insurers={insurers} />
          <Input name="country" />
          <Input name="identificationCode" />
        </Inputs>
      </Panel>
      <Panel title={t('licensing.decision')}>
        <Inputs names={['action', 'line', 'decisionNumber', 'decidedOn']}>
          {(['effectiveOn', 'hostCountry', 'regime'] as const).map((name) => (
            <Input key={name} name={name} help={t(`licensing.${name}Help`)} />
          ))}
        </Inputs>
      </Panel>
      <ForeignPanel when="hostCountry" />
      <Panel title={t('licensing.insurer')} help={t('licensing.insurerHelp')}>
        <Inputs names={['name', 'insurerCode', 'lei', ...headOfficeFields]} />
      </Panel>
      <ForeignPanel when="country" />
    </EntryForm>
  );
}
