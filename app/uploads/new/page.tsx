import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import { DataTable } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Tabs } from '@/components/tabs';
import { Tag } from '@/components/tag';
import { Code, Label } from '@/components/value';
import { snakeCase } from '@/domain/record';
import { kindNamed } from '@/services/imports/kinds';
import { listKinds } from '@/services/imports/list-kinds';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../_lib/page';
import { UploadForm } from './upload-form';

export const generateMetadata = titled((messages) => messages.uploads.new);

export default async function NewUploadPage(props: PageProps): Promise<ReactNode> {
  await requirePermission('upload');
  const [t, query, kinds] = await Promise.all([
    getTranslations(),
    queryOf(props),
    read(listKinds, { to: 'upload' }),
  ]);
  const kind = kinds.find(({ name }) => name === query.kind) ?? kinds[0] ?? notFound();
  const templates = (['xlsx', 'csv'] as const).map((format) => (
    <DownloadButton key={format} href={`/uploads/templates/${kind.name}?format=${format}`}>
      {t('uploads.template', { format: t(`codes.tableFormat.${format}`) })}
    </DownloadButton>
  ));

  return (
    <>
      <PageHeader
        title={t('uploads.new')}
        intro={t('uploads.newIntro')}
        back={{ href: '/uploads', label: t('uploads.title') }}
      />
      <Tabs
        label={t('fields.kind')}
        tabs={kinds.map(({ name }) => ({
          href: `?kind=${name}`,
          label: <Code list="importKind" code={name} />,
          isCurrent: name === kind.name,
        }))}
      />
      <UploadForm key={kind.name} kind={kind.name} takesSnapshots={kind.takesSnapshots} />
      <Panel
        title={t('uploads.columns')}
        help={t('uploads.columnsIntro')}
        actions={<div>{templates}</div>}
        flush
      >
        <DataTable
          label={t('uploads.columns')}
          rows={Object.entries(kindNamed(kind.name).schema.shape)}
          empty={null}
          columns={[
            {
              field: 'label',
              label: t('uploads.columnLabel'),
              cell: ([name, { required }]) => (
                <>
                  <Label field={name} /> {required && <Tag tone="info">{t('uploads.required')}</Tag>}
                </>
              ),
            },
            {
              field: 'name',
              label: t('uploads.columnName'),
              cell: ([name]) => <code>{snakeCase(name)}</code>,
            },
            {
              field: 'values',
              label: t('uploads.holds'),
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
      </Panel>
    </>
  );
}
