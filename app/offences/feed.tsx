import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { ConfirmButton } from '@/components/form/confirm-button';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { Pager } from '@/components/list/pager';
import { hrefWith, type Query } from '@/components/list/query';
import { Panel } from '@/components/panel';
import { Code, Status, When } from '@/components/value';
import { useWording } from '@/components/wording';
import type { OffenceFeed } from '@/services/offences/read-feed';
import { dismissRefusedOffenceAction } from './actions';

export function FeedPanel({ feed }: { feed: OffenceFeed }): ReactNode {
  const t = useTranslations('offences');
  return (
    <Panel title={t('feed')}>
      <Facts>
        <Fact field="state">
          <Status
            list="feedState"
            code={feed.state}
            tones={{ current: 'good', behind: 'warning', failing: 'bad' }}
          />
        </Fact>
        {feed.failedAt && (
          <Fact label={t('failedAt')}>
            <When value={feed.failedAt} /> · <Code list="linkFailure" code={feed.failure} />
          </Fact>
        )}
        <Fact label={t('caughtUpAt')}>
          <When value={feed.caughtUpAt} />
        </Fact>
        <Fact label={t('itemsRead')}>
          {t('count', { count: feed.position })}
          {feed.refused.total > 0 && (
            <>
              {' · '}
              <Link component="a" href="#refused" color="error">
                {t('refusedCount', { count: feed.refused.total })}
              </Link>
            </>
          )}
        </Fact>
      </Facts>
    </Panel>
  );
}

interface RefusedProps {
  page: OffenceFeed['refused'];
  query: Query;
  mayDismiss: boolean;
}

export function RefusedItems({ page, query, mayDismiss }: RefusedProps): ReactNode {
  const t = useTranslations('offences');
  const wording = useWording();
  const columns: TableColumn<RefusedProps['page']['items'][number]>[] = [
    { field: 'position', label: t('position'), cell: ({ position }) => position },
    { field: 'at', label: t('receivedAt'), cell: ({ at }) => <When value={at} /> },
    {
      field: 'number',
      cell: ({ number }) => number && <span style={{ whiteSpace: 'nowrap' }}>{number}</span>,
    },
    {
      field: 'problems',
      label: t('problems'),
      cell: ({ problems }) =>
        problems.map((problem) => (
          <div key={problem.field}>{`${wording.field(problem.field)}: ${wording.problem(problem)}`}</div>
        )),
    },
  ];
  if (mayDismiss) {
    columns.push({
      field: 'dismiss',
      label: t('action'),
      align: 'right',
      cell: ({ id }) => (
        <ConfirmButton
          small
          label={t('dismiss')}
          help={t('dismissHelp')}
          action={dismissRefusedOffenceAction}
          input={{ id }}
        />
      ),
    });
  }
  return (
    <div id="refused">
      <Panel title={t('refused')} help={t('refusedHelp')} flush>
        <DataTable label={t('refused')} rows={page.items} columns={columns} empty={null} />
        <Pager page={page} goTo={(turn) => ({ href: `${hrefWith(query, turn)}#refused` })} />
      </Panel>
    </div>
  );
}
