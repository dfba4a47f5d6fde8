import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { When } from '@/components/value';
import { listScales } from '@/services/scales/read-scales';
import { viewerMay } from '../_lib/caller';
import { read, titled } from '../_lib/page';
import { StatusTag } from './status-tag';
import { UploadButton } from './upload-button';

export const generateMetadata = titled((messages) => messages.scales.title);

export default async function ScalesPage(): Promise<ReactNode> {
  const t = await getTranslations('scales');
  const scales = await read(listScales);
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        {(await viewerMay('keep-registers')) && (
          <>
            <UploadButton />
            <Button variant="contained" href="/scales/new">
              {t('add')}
            </Button>
          </>
        )}
      </PageHeader>
      <Panel flush>
        <DataTable
          label={t('title')}
          rows={scales}
          empty={t('empty')}
          columns={[
            { field: 'name', cell: ({ id, name }) => <Link href={`/scales/${id}`}>{name}</Link> },
            { field: 'validFrom', cell: ({ validFrom }) => <When value={validFrom} /> },
            { field: 'classes', align: 'right', cell: ({ rules }) => rules.classes.length },
            { field: 'author', label: t('author'), cell: ({ author }) => author },
            { field: 'status', cell: ({ status }) => <StatusTag status={status} /> },
          ]}
        />
      </Panel>
    </>
  );
}
