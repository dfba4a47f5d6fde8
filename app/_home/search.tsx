'use client';

import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { searchSchema } from '@/domain/listing';
import type { searchRegisters } from '@/services/home/search-registers';
import { searchAction } from './actions';

export function Search(): ReactNode {
  const t = useTranslations();
  const [results, setResults] = useState<Awaited<ReturnType<typeof searchRegisters>>>();
  return (
    <>
      <Form
        inline
        schema={searchSchema}
        submit={searchAction}
        onDone={setResults}
        submitLabel={t('list.search')}
      >
        <Input name="q" label={t('home.searchLabel')} help={t('home.searchHint')} />
      </Form>
      {results && (
        <Panel flush>
          <DataTable
            label={t('home.searchLabel')}
            rows={results}
            empty={t('list.noMatch')}
            columns={[
              {
                field: 'name',
                cell: ({ register, id, name }) => <Link href={`/${register}/${id}`}>{name}</Link>,
              },
              {
                field: 'register',
                label: t('home.register'),
                cell: ({ register }) => <Code list="importKind" code={register} />,
              },
              { field: 'detail', label: t('home.detail'), cell: ({ detail }) => detail },
            ]}
          />
        </Panel>
      )}
    </>
  );
}
