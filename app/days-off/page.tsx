import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ConfirmButton } from '@/components/form/confirm-button';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { When } from '@/components/value';
import type { Seen } from '@/domain/history';
import { listDaysOff } from '@/services/settings/keep-days-off';
import { viewerMay } from '../_lib/caller';
import { read, titled } from '../_lib/page';
import { withdrawDayOffAction } from './actions';
import { AddDayOff } from './add-day-off';

export const generateMetadata = titled((messages) => messages.daysOff.title);

export default async function DaysOffPage(): Promise<ReactNode> {
  const [t, days, mayKeep] = await Promise.all([
    getTranslations('daysOff'),
    read(listDaysOff),
    viewerMay('keep-registers'),
  ]);
  const removal: TableColumn<Seen> = {
    field: 'operations',
    align: 'right',
    cell: ({ id, version }) => (
      <ConfirmButton
        small
        label={t('remove')}
        help={t('removeHelp')}
        action={withdrawDayOffAction}
        input={{ id, version }}
      />
    ),
  };
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        {mayKeep && <AddDayOff />}
      </PageHeader>
      <Panel flush>
        <DataTable
          label={t('title')}
          rows={days}
          empty={t('empty')}
          columns={[
            { field: 'day', cell: ({ day }) => <When value={day} /> },
            { field: 'note', cell: ({ note }) => note },
            ...(mayKeep ? [removal] : []),
          ]}
        />
      </Panel>
    </>
  );
}
