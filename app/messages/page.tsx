import Typography from '@mui/material/Typography';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ConfirmButton } from '@/components/form/confirm-button';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { Tabs } from '@/components/tabs';
import { Code, When } from '@/components/value';
import { labelIn } from '@/domain/codes';
import { codedFields } from '@/domain/vehicle-register';
import { listCodes } from '@/services/codes/read-codes';
import { listMessages } from '@/services/messages/feed';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { acknowledgeMessageAction } from './actions';
import { MessageBody } from './message-body';

export const generateMetadata = titled((messages) => messages.feed.title);

async function readLabels(): Promise<(field: string, value: unknown) => unknown> {
  const locale = await getLocale();
  const labels = new Map<string, string>();
  for (const [field, list] of codedFields) {
    for (const entry of (await read(listCodes, { list })).items)
      labels.set(`${field}/${entry.code}`, labelIn(locale, entry));
  }
  return (field, value) => labels.get(`${field}/${String(value)}`) ?? value;
}

export default async function MessagesPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('feed');
  const query = await queryOf(props);
  const labelOf = await readLabels();
  const tabs = (['waiting', 'acknowledged'] as const).map((state) => ({
    href: `?state=${state}`,
    label: t(state),
    isCurrent: state === (query.state ?? 'waiting'),
  }));
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <Tabs label={t('title')} tabs={tabs} />
      <PagedTable
        label={t('title')}
        page={await read(listMessages, query)}
        query={query}
        empty={t(query.state === 'acknowledged' ? 'noneAcknowledged' : 'noneWaiting')}
        columns={[
          { field: 'at', label: t('sentAt'), cell: ({ at }) => <When value={at} /> },
          {
            field: 'message',
            label: t('message'),
            cell: (message) => (
              <>
                <Typography sx={{ fontWeight: 600 }}>
                  <Code list="messageType" code={message.type} />
                </Typography>
                <MessageBody message={message} labelOf={labelOf} />
              </>
            ),
          },
          {
            field: 'acknowledgedAt',
            label: t('acknowledgedAt'),
            align: 'right',
            cell: ({ id, acknowledgedAt }) =>
              acknowledgedAt ? (
                <When value={acknowledgedAt} />
              ) : (
                <ConfirmButton
                  small
                  label={t('acknowledge')}
                  help={t('acknowledgeHelp')}
                  action={acknowledgeMessageAction}
                  input={{ id }}
                />
              ),
          },
        ]}
      />
    </>
  );
}
