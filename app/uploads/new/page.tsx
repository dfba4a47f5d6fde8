import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { listKinds } from '@/services/imports/list-kinds';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../_lib/page';
import { KindColumns } from '../kind-columns';
import { KindPicker } from '../kind-picker';
import { UploadForm } from './upload-form';

export const generateMetadata = titled((messages) => messages.uploads.new);

export default async function NewUploadPage(props: PageProps): Promise<ReactNode> {
  await requirePermission('upload');
  const [t, query, kinds] = await Promise.all([
    getTranslations(),
    queryOf(props),
    read(listKinds, { to: 'upload' }),
  ]);
  const toUploads = { href: '/uploads', label: t('uploads.title') };
  const kind = kinds.find(({ name }) => name === query.kind || kinds.length === 1);
  if (!kind) {
    return (
      <>
        <PageHeader title={t('uploads.new')} intro={t('uploads.pickKind')} back={toUploads} />
        <KindPicker kinds={kinds} />
      </>
    );
  }
  const templates = (['xlsx', 'csv'] as const).map((format) => (
    <DownloadButton key={format} href={`/uploads/templates/${kind.name}?format=${format}`}>
      {t('uploads.template', { format: t(`codes.tableFormat.${format}`) })}
    </DownloadButton>
  ));

  return (
    <>
      <PageHeader
        title={
          <>
            {t('uploads.new')}: <Code list="importKind" code={kind.name} />
          </>
        }
        intro={t('uploads.newIntro')}
        back={kinds.length > 1 ? { href: '/uploads/new', label: t('uploads.otherKind') } : toUploads}
      />
      <UploadForm key={kind.name} kind={kind.name} takesSnapshots={kind.takesSnapshots} />
      <Panel
        title={t('uploads.columns')}
        help={t('uploads.columnsIntro')}
        actions={<div>{templates}</div>}
        flush
      >
        <KindColumns kind={kind.name} marksRequired />
      </Panel>
    </>
  );
}
