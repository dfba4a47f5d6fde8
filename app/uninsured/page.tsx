import Button from '@mui/material/Button';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { Tabs } from '@/components/tabs';
import { queueStates } from '@/domain/uninsured';
import { listCases } from '@/services/uninsured/list-cases';
import { summariseUninsured } from '@/services/uninsured/summarise';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { CaseSearch } from './case-search';
import { Steps } from './steps';
import { SweepButton, SweepStatus } from './sweep-status';

export const generateMetadata = titled((messages) => messages.uninsured.title);

export default async function QueuePage(props: PageProps): Promise<ReactNode> {
  const [t, locale, query] = await Promise.all([getTranslations(), getLocale(), queryOf(props)]);
  const state = queueStates.find((one) => one === query.state);
  const first = await read(listCases, { state });
  const { counts, lastSweep, lacksAddress } = await read(summariseUninsured);
  const isKeeper = await viewerMay('keep-uninsured');
  const tabs = queueStates.map((one) => ({
    href: `/uninsured?state=${one}`,
    label: [t(`codes.caseState.${one}`), counts[one]?.toLocaleString(locale)].filter(Boolean).join(' · '),
    isCurrent: one === state,
  }));

  return (
    <>
      <PageHeader title={t('uninsured.title')} intro={t('uninsured.intro')}>
        <Button href="/exports?kind=uninsured-cases">{t('uninsured.export')}</Button>
        {isKeeper && <SweepButton />}
      </PageHeader>
      <SweepStatus sweep={lastSweep} mayConfirm={isKeeper} />
      {isKeeper && <Steps counts={counts} lacksAddress={lacksAddress} />}
      <Tabs
        label={t('fields.state')}
        tabs={[{ href: '/uninsured', label: t('uninsured.all'), isCurrent: !state }, ...tabs]}
      />
      {/* A step moves cases between the queues, and the list must then start anew. */}
      <CaseSearch key={JSON.stringify([state, counts])} state={state} first={first} />
    </>
  );
}
