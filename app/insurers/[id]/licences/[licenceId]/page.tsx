import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { editing } from '@/domain/history';
import { readInsurer } from '@/services/insurers/read-insurer';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../../../_lib/page';
import { LicenceForm } from '../../../insurer-form';

export const generateMetadata = titled((messages) => messages.insurers.licence);

export default async function LicencePage(
  props: PageProps<{ id: string; licenceId: string }>,
): Promise<ReactNode> {
  await requirePermission('keep-registers');
  const [t, { id, licenceId }, { version }] = await Promise.all([
    getTranslations('insurers'),
    props.params,
    queryOf(props),
  ]);
  const insurer = await read(readInsurer, { id });
  const licence =
    licenceId === 'new' ? undefined : (insurer.licences.find((held) => held.id === licenceId) ?? notFound());
  return (
    <>
      <PageHeader
        title={t(licence ? 'editLicence' : 'addLicence')}
        back={{ href: `/insurers/${id}`, label: insurer.name }}
      />
      <LicenceForm insurerId={id} edited={licence && editing(licence, insurer.history, version)} />
    </>
  );
}
