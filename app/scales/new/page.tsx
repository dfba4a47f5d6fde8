import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { readScale } from '@/services/scales/read-scales';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../_lib/page';
import { ScaleForm } from './scale-form';

export const generateMetadata = titled((messages) => messages.scales.add);

export default async function NewScalePage(props: PageProps): Promise<ReactNode> {
  await requirePermission('keep-registers');
  const t = await getTranslations('scales');
  const { from } = await queryOf(props);
  const original = from ? await read(readScale, { id: from }) : undefined;
  return (
    <>
      <PageHeader title={t('add')} intro={t('addIntro')} back={{ href: '/scales', label: t('title') }} />
      <ScaleForm original={original?.scale} />
    </>
  );
}
