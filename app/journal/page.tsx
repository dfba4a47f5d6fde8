import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { listEntries } from '@/services/journal/list-entries';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { JournalSearch } from './journal-search';

export const generateMetadata = titled((messages) => messages.journal.title);

export default async function JournalPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('journal');
  // Only these two may come by a link: the other filters can name a person.
  const { outcome, since } = await queryOf(props);
  const filters = { outcome, since };
  const page = await read(listEntries, filters);
  return (
    <>
      <PageHeader
        title={t('title')}
        intro={t((await viewerMay('read-journal')) ? 'intro' : 'introInsurers')}
      />
      <JournalSearch
        key={`${outcome} ${since}`}
        opening={{ filters, page }}
        insurers={(await read(listInsurerChoices)).map(({ id, name }) => ({ value: id, label: name }))}
      />
    </>
  );
}
