'use client';

import Button from '@mui/material/Button';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/form/form';
import { Input, Inputs } from '@/components/form/inputs';
import { Panel } from '@/components/panel';
import { filingSchema } from '@/domain/annual-tables/filing';
import { annualTables } from '@/domain/annual-tables/rows';
import { changeReason } from '@/domain/history';
import type { RecordSchema } from '@/domain/record';
import { saveFilingAction } from '../../../actions';
import { AnnualTablePanel, useCellLabel } from '../annual-table';

interface Props {
  insurerCode: string;
  year: number;
  stored: object;
  replaces: number;
}

export function FilingForm({ stored, ...filing }: Props): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { insurerCode, year, replaces } = filing;
  const labelOf = useCellLabel(year);
  const href = `/supervision/annual/${insurerCode}/${year}`;
  const schema: RecordSchema = filingSchema(year).safeExtend({ reason: changeReason.orEmpty() });
  return (
    <Form
      schema={schema}
      defaults={stored}
      labelOf={labelOf}
      guarded
      submitLabel={t('annual.file')}
      submit={({ reason, ...values }) => saveFilingAction({ ...filing, values, reason: String(reason) })}
      onDone={() => router.push(href)}
      actions={<Button href={replaces > 0 ? href : '/supervision/annual'}>{t('form.cancel')}</Button>}
    >
      {annualTables.map((table) => (
        <AnnualTablePanel
          key={table}
          table={table}
          year={year}
          cell={(field) => <Input name={field} label={labelOf(field)} inTable />}
        />
      ))}
      {replaces > 0 && (
        <Panel>
          <Inputs names={['reason']} />
        </Panel>
      )}
    </Form>
  );
}
