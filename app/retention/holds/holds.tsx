'use client';

import Alert from '@mui/material/Alert';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import type { TableColumn } from '@/components/list/data-table';
import { PrivateSearch } from '@/components/list/private-search';
import { PageHeader } from '@/components/page-header';
import { Status } from '@/components/value';
import { holdSchemas, holdSearchSchema, liftSchema } from '@/domain/retention';
import type { Hold } from '@/services/retention/search-holds';
import {
  holdPersonAction,
  holdPolicyAction,
  holdVehicleAction,
  liftHoldAction,
  searchHoldsAction,
} from '../actions';
import { History, Subject } from './hold-parts';

export function Holds({ mayKeep }: { mayKeep: boolean }): ReactNode {
  const t = useTranslations('holds');
  const tOffences = useTranslations('offences');
  const [changes, setChanges] = useState({ count: 0, isPlaced: false });
  const changed = (isPlaced: boolean): void => setChanges({ count: changes.count + 1, isPlaced });
  const onDone = (): void => changed(true);

  const columns: TableColumn<Hold>[] = [
    { field: 'subject', label: t('subject'), cell: (hold) => <Subject hold={hold} /> },
    {
      field: 'state',
      cell: ({ liftedOn }) => (
        <Status list="holdState" code={liftedOn ? 'lifted' : 'in-force'} tones={{ 'in-force': 'warning' }} />
      ),
    },
    { field: 'history', label: t('history'), cell: (hold) => <History hold={hold} /> },
  ];
  if (mayKeep) {
    columns.push({
      field: 'action',
      label: t('action'),
      align: 'right',
      cell: ({ id, version, liftedOn }) =>
        liftedOn ? null : (
          <FormDialog
            label={t('lift')}
            title={t('liftTitle')}
            help={t('liftHelp')}
            button={{ size: 'small', variant: 'text' }}
            schema={liftSchema}
            submit={(values) => liftHoldAction({ ...values, replaces: { id, version } })}
            onDone={() => changed(false)}
          />
        ),
    });
  }

  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        {mayKeep && (
          <>
            <FormDialog
              label={t('place.person')}
              help={t('keeps.person')}
              schema={holdSchemas.person}
              defaults={{ idType: 'egn' }}
              submit={holdPersonAction}
              onDone={onDone}
            />
            <FormDialog
              label={t('place.vehicle')}
              help={t('keeps.vehicle')}
              schema={holdSchemas.vehicle}
              submit={holdVehicleAction}
              onDone={onDone}
            />
            <FormDialog
              label={t('place.policy')}
              help={t('keeps.policy')}
              schema={holdSchemas.policy}
              submit={holdPolicyAction}
              onDone={onDone}
            />
          </>
        )}
      </PageHeader>
      {changes.isPlaced && <Alert severity="success">{t('placed')}</Alert>}
      <PrivateSearch
        schema={holdSearchSchema}
        search={(filters, turn) => searchHoldsAction({ purpose: '', ...filters, ...turn })}
        revision={changes.count}
        label={t('title')}
        empty={t('empty')}
        columns={columns}
      >
        <Inputs>
          <Input name="q" help={t('searchHelp')} />
          <Input name="purpose" help={tOffences('purposeHelp')} />
        </Inputs>
      </PrivateSearch>
    </>
  );
}
