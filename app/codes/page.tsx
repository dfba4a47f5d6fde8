import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Tabs } from '@/components/tabs';
import { Code } from '@/components/value';
import { codeLists } from '@/domain/vehicles';
import { listCodes } from '@/services/codes/read-codes';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, requirePermission, titled } from '../_lib/page';
import { AddCode } from './code-dialogs';
import { CodeStatus, listHref } from './code-parts';

export const generateMetadata = titled((messages) => messages.codeLists.title);

export default async function CodesPage(props: PageProps): Promise<ReactNode> {
  await requirePermission('read-registers');
  const t = await getTranslations('codeLists');
  const { list = codeLists[0], make } = await queryOf(props);
  const { items } = await read(listCodes, { list, make });
  // Models are reached through their make.
  const tabs = codeLists
    .filter((each) => each !== 'model')
    .map((each) => ({
      href: listHref(each),
      label: <Code list="codeList" code={each} />,
      isCurrent: each === (list === 'model' ? 'make' : list),
    }));
  const models: TableColumn<{ code: string }> = {
    field: 'models',
    label: t('models'),
    cell: ({ code }) =>
      code === 'other' ? null : <Link href={listHref('model', code)}>{t('modelsOf', { make: code })}</Link>,
  };
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        {(await viewerMay('keep-registers')) && <AddCode list={list} make={make} />}
      </PageHeader>
      <Tabs label={t('title')} tabs={tabs} />
      <Panel flush title={make && t('modelsOf', { make })}>
        <DataTable
          label={t('title')}
          rows={items}
          empty={t('empty')}
          columns={[
            { field: 'code', cell: ({ id, code }) => <Link href={`/codes/${id}`}>{code}</Link> },
            { field: 'labelBg', cell: ({ labelBg }) => labelBg },
            { field: 'labelEn', cell: ({ labelEn }) => labelEn },
            ...(list === 'make' ? [models] : []),
            { field: 'status', cell: ({ retired }) => <CodeStatus retired={retired} /> },
          ]}
        />
      </Panel>
    </>
  );
}
