import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { dayOf } from '@/domain/time';
import { now } from '@/services/clock';
import { demoCoverQuestions } from '@/services/demo/cover';
import { installationMode } from '@/services/installation';
import { titled } from '../_lib/page';
import { CoverCheck } from './cover-check';

export const generateMetadata = titled((messages) => messages.coverCheck.title);

export default async function CoverPage(): Promise<ReactNode> {
  const t = await getTranslations('coverCheck');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <CoverCheck samples={(await installationMode()) === 'demo' ? demoCoverQuestions(dayOf(now())) : []} />
    </>
  );
}
