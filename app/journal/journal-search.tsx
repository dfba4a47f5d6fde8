'use client';

import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { useRouter } from 'next/navigation';
import { useLocale, useMessages, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { Panel } from '@/components/panel';
import type { Option } from '@/components/wording';
import { journalFilters } from '@/domain/journal';
import { EntryTable } from './entry-table';
import { type Search, search, useSearchMemory } from './search-memory';

const grid = {
  display: 'grid',
  gap: 2,
  pt: 0.5,
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 12rem), 1fr))',
};

export function JournalSearch({ opening, insurers }: { opening: Search; insurers: Option[] }): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const locale = useLocale();
  const events = Object.entries(useMessages().events)
    .map(([value, label]) => ({ value, label }))
    .sort((a, b) => a.label.localeCompare(b.label, locale));
  const [{ list = opening }, remember] = useSearchMemory();
  const [clearings, setClearings] = useState(0);
  const show = (found: Search): void => remember({ list: found });

  function clear(): void {
    remember({ list: undefined });
    setClearings(clearings + 1);
    if (Object.values(opening.filters).some(Boolean)) router.replace('/journal');
  }

  const { since, until } = journalFilters.parse(list.filters);
  return (
    <>
      <Panel>
        <Form
          key={clearings}
          schema={journalFilters}
          defaults={{ ...list.filters, since, until }}
          submit={search}
          onDone={show}
          submitLabel={t('list.apply')}
          actions={<Button onClick={clear}>{t('list.clear')}</Button>}
        >
          <Box sx={grid}>
            <Input name="actorName" help={t('journal.actorHelp')} />
            <Input name="role" />
            <Input name="insurerId" options={insurers} />
            <Input name="idType" />
            <Input name="id" help={t('journal.personHelp')} />
            <Input name="recordId" help={t('journal.recordHelp')} />
            <Input name="event" options={events} />
            <Input name="outcome" />
            <Input name="since" />
            <Input name="until" />
          </Box>
        </Form>
      </Panel>
      <EntryTable {...list} onPaged={show} />
    </>
  );
}
