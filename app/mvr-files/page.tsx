import Box from '@mui/material/Box';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import { ConfirmButton } from '@/components/form/confirm-button';
import { DataTable } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { When } from '@/components/value';
import { listMvrFiles } from '@/services/uninsured/mvr-files';
import { read, titled } from '../_lib/page';
import { batchColumns } from '../uninsured/batch-parts';
import { acknowledgeFileAction } from './actions';
import { ReplyForm } from './reply-form';

export const generateMetadata = titled((messages) => messages.mvrFiles.title);

export default async function MvrFilesPage(): Promise<ReactNode> {
  const [t, { items }] = await Promise.all([getTranslations('mvrFiles'), read(listMvrFiles)]);
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <Panel title={t('waiting')} flush>
        <DataTable
          label={t('waiting')}
          rows={items}
          empty={t('empty')}
          columns={[
            ...batchColumns,
            {
              field: 'file',
              label: t('file'),
              cell: ({ id }) => (
                <Box sx={{ display: 'flex', gap: 1 }}>
                  <DownloadButton href={`/mvr-files/${id}`}>CSV</DownloadButton>
                  <DownloadButton href={`/mvr-files/${id}?format=xlsx`}>Excel</DownloadButton>
                </Box>
              ),
            },
            {
              field: 'received',
              label: t('received'),
              cell: ({ id, receivedAt }) =>
                receivedAt ? (
                  <When value={receivedAt} />
                ) : (
                  <ConfirmButton
                    key={id}
                    small
                    label={t('acknowledge')}
                    help={t('acknowledgeHelp')}
                    action={acknowledgeFileAction}
                    input={{ id }}
                  />
                ),
            },
          ]}
        />
      </Panel>
      <ReplyForm requests={items.filter(({ kind }) => kind === 'owner-request')} />
    </>
  );
}
