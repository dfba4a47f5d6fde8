import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { listEntries } from '@/services/journal/list-entries';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { viewerMay } from '../_lib/caller';
import { read, titled } from '../_lib/page';
import { JournalSearch } from './journal-search';

export const generateMetadata = titled((messages) => messages.journal.title);

export default async function JournalPage(): Promise<ReactNode> {
  const t = await getTranslations('journal');
  const latest = await read(listEntries);
  return (
    <>
      <PageHeader
        title={t('title')}
        intro={t((await viewerMay('read-journal')) ? 'intro' : 'introInsurers')}
      />
      <JournalSearch
        latest={latest}
        insurers={(await read(listInsurerChoices)).map(({ id, name }) => ({ value: id, label: name }))}
      />
    </>
  );
}
