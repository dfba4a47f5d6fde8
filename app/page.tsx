import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { may } from '@/domain/permissions';
import { AdminWork } from './_home/admin-work';
import { AuditorWork } from './_home/auditor-work';
import { PublicHome } from './_home/public-home';
import { RegistersWork } from './_home/registers-work';
import { screenCaller } from './_lib/caller';

export default async function HomePage(): Promise<ReactNode> {
  const [t, { actor }] = await Promise.all([getTranslations('home'), screenCaller()]);
  if (actor.kind === 'public') return <PublicHome />;
  return (
    <>
      <PageHeader title={t('work')} />
      {may(actor, 'read-uploads') && <RegistersWork actor={actor} />}
      {may(actor, 'read-journal') && <AuditorWork />}
      {may(actor, 'administer') && <AdminWork actor={actor} />}
    </>
  );
}
