import Download from '@mui/icons-material/FileDownloadOutlined';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Pager } from '@/components/list/pager';
import { Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { Aside, EntryOutcome, EventName, ExactTime, Who } from './entry-parts';
import type { Search, TypedFilters } from './search-memory';
import { useSearch } from './use-search';

interface Props extends Search {
  title?: string;
  onPaged(found: Search): void;
}

/** Posted, since the filters may name a person. */
function ExportButtons({ filters }: { filters: TypedFilters }): ReactNode {
  return (
    <form method="post" action="/journal/export">
      {Object.entries(filters).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value ?? ''} />
      ))}
      {['xlsx', 'csv', 'json'].map((format) => (
        <Button key={format} type="submit" name="format" value={format} size="small" startIcon={<Download />}>
          <Code list="tableFormat" code={format} />
        </Button>
      ))}
    </form>
  );
}

export function EntryTable({ title, filters, page, onPaged }: Props): ReactNode {
  const t = useTranslations();
  const { find, alert } = useSearch(onPaged);
  return (
    <Panel title={title} flush>
      <DataTable
        label={title ?? t('journal.title')}
        rows={page.items}
        empty={t('list.noMatch')}
        columns={[
          { field: 'id', label: t('journal.number'), cell: ({ id }) => id },
          { field: 'at', label: t('journal.at'), cell: ({ at }) => <ExactTime at={at} /> },
          {
            field: 'event',
            cell: ({ id, event, purpose }) => (
              <>
                <Link href={`/journal/${id}`}>
                  <EventName event={event} />
                </Link>
                {purpose && <Aside>{purpose}</Aside>}
              </>
            ),
          },
          { field: 'who', label: t('journal.who'), cell: (entry) => <Who {...entry} /> },
          { field: 'door', label: t('journal.door'), cell: ({ door }) => <Code list="door" code={door} /> },
          {
            field: 'data',
            label: t('journal.data'),
            cell: ({ recordCount, personCount }) =>
              [
                recordCount > 0 && t('list.total', { total: recordCount }),
                personCount > 0 && t('journal.personCount', { count: personCount }),
              ]
                .filter((count) => count !== false)
                .map((count) => count.replace(' ', '\u00a0'))
                .join(', ') || null,
          },
          { field: 'outcome', cell: ({ outcome }) => <EntryOutcome outcome={outcome} /> },
        ]}
      />
      {alert}
      <Pager page={page} goTo={(turn) => ({ onClick: () => find(filters, turn) })}>
        <ExportButtons filters={filters} />
      </Pager>
    </Panel>
  );
}
