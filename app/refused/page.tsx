import Link from '@mui/material/Link';
import { getMessages, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import type { RefusalKind } from '@/domain/refusal';
import { type PageProps, queryOf, titled } from '../_lib/page';

export const generateMetadata = titled((messages) => messages.errors.refusedTitle);

export default async function RefusedPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations();
  const { kind, field } = await queryOf(props);
  const label = Object.entries((await getMessages()).fields).find(([name]) => name === field)?.[1];
  const known = {
    forbidden: t('problems.forbidden'),
    'too-large': t('errors.tooLarge'),
    'not-found': t('errors.notFound'),
    conflict: t('errors.conflict'),
    'rate-limited': t('errors.rateLimited'),
    unavailable: t('errors.unavailable'),
  } satisfies Record<Exclude<RefusalKind, 'invalid' | 'unauthenticated'>, string>;
  const reason =
    Object.entries(known).find(([name]) => name === kind)?.[1] ??
    (label ? t('errors.badField', { label }) : t('errors.badRequest'));
  return (
    <>
      <PageHeader title={t('errors.refusedTitle')} intro={reason} />
      <Link href="/">{t('errors.home')}</Link>
    </>
  );
}
