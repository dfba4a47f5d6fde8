import { redirect } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { DEMO_PASSWORD, demoLogins } from '@/services/demo/accounts';
import { installationMode } from '@/services/installation';
import { screenCaller } from '../_lib/caller';
import { titled } from '../_lib/page';
import { SignIn } from './sign-in';

export const generateMetadata = titled((messages) => messages.signIn.title);

export default async function SignInPage(): Promise<ReactNode> {
  if ((await screenCaller()).actor.kind === 'user') redirect('/');
  const t = await getTranslations('signIn');
  const isDemo = (await installationMode()) === 'demo';
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <SignIn demo={isDemo ? { logins: demoLogins, password: DEMO_PASSWORD } : undefined} />
    </>
  );
}
