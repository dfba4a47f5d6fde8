import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { showPolicy } from '@/services/policies/read-policy';
import { PolicyPage } from './policy-page';

export const generateMetadata = titled((messages) => messages.policies.policy);

export default async function Page(props: PageProps): Promise<ReactNode> {
  const [{ id }, { objectId }, locale] = await Promise.all([props.params, queryOf(props), getLocale()]);
  const view = await read(showPolicy, { id, objectId, locale });
  return (
    <PolicyPage
      withoutPersons={view}
      isOwn={await viewerMay('issue-policies')}
      seesRegisters={await viewerMay('read-registers')}
    />
  );
}
