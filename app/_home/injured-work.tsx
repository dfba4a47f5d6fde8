import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { listRequests } from '@/services/injured/list-requests';
import { read } from '../_lib/page';
import { queueColumns } from '../injured-requests/queue-columns';

const SHOWN = 5;

/** The injured persons' requests that fall due first. */
export async function InjuredWork(): Promise<ReactNode> {
  const [t, queue] = await Promise.all([getTranslations('injuredCase'), read(listRequests)]);
  const all = <Link href="/injured-requests">{t('all', { count: queue.total })}</Link>;
  return (
    <Panel title={t('title')} actions={queue.total > SHOWN && all} flush>
      <DataTable
        label={t('title')}
        rows={queue.items.slice(0, SHOWN)}
        columns={await queueColumns(queue)}
        empty={t('empty')}
      />
    </Panel>
  );
}
