'use client';

import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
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
import { claimColumns } from '../claims/claim-columns';
import { policyColumns } from '../policies/policy-columns';
import { searchAction } from './actions';

/** A server action, so that what is searched for stays out of the address. */
export function Search(): ReactNode {
  const t = useTranslations();
  const [found, setFound] = useState<Awaited<ReturnType<typeof searchRegisters>>>();
  const [asksPurpose, setAsksPurpose] = useState(false);
  return (
    <>
      <Form
        inline
        schema={searchSchema}
        submit={searchAction}
        submitLabel={t('list.search')}
        onDone={(result) => {
          setFound(result);
          if (result.needsPurpose) setAsksPurpose(true);
        }}
      >
        <Box sx={{ display: 'grid', gap: 2 }}>
          <Input name="q" label={t('home.searchLabel')} help={t('home.searchHint')} />
          {asksPurpose && <Input name="purpose" help={t('policies.purposeHelp')} />}
        </Box>
      </Form>
      {found?.needsPurpose && <Alert severity="info">{t('policies.needsPurpose')}</Alert>}
      {found && found.policies.length > 0 && (
        <Panel title={t('policies.found')} flush>
          <DataTable label={t('policies.found')} rows={found.policies} columns={policyColumns} empty={null} />
        </Panel>
      )}
      {found && found.claims.length > 0 && (
        <Panel title={t('claims.found')} flush>
          <DataTable label={t('claims.found')} rows={found.claims} columns={claimColumns} empty={null} />
        </Panel>
      )}
      {found &&
        (found.records.length > 0 ||
          (found.policies.length + found.claims.length === 0 && !found.needsPurpose)) && (
          <Panel title={found.records.length > 0 ? t('policies.foundElsewhere') : undefined} flush>
            <DataTable
              label={t('home.searchLabel')}
              rows={found.records}
              empty={t('policies.nothingFound')}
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
