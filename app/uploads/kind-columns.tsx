import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Tag } from '@/components/tag';
import { Code, Label } from '@/components/value';
import { snakeCase } from '@/domain/record';
import { registerNamed } from '@/services/imports/registers';

/** The columns of a file that is uploaded or exported. */
export function KindColumns({ kind, marksRequired }: { kind: string; marksRequired?: boolean }): ReactNode {
  const t = useTranslations('uploads');
  return (
    <DataTable
      label={t('columns')}
      rows={Object.entries(registerNamed(kind).schema.shape)}
      empty={null}
      columns={[
        {
          field: 'label',
          label: t('columnLabel'),
          cell: ([name, { required }]) => (
            <>
              <Label field={name} /> {marksRequired && required && <Tag tone="info">{t('required')}</Tag>}
            </>
          ),
        },
        { field: 'name', label: t('columnName'), cell: ([name]) => <code>{snakeCase(name)}</code> },
        {
          field: 'values',
          label: t('holds'),
          cell: ([, { kind: holds }]) =>
            holds.type === 'choice' ? (
              holds.values.map((code, index) => (
                <span key={code}>
                  {index > 0 && '; '}
                  <Code list={holds.list} code={code} />
                </span>
              ))
            ) : (
              <Code list="fieldType" code={holds.type} />
            ),
        },
      ]}
    />
  );
}
