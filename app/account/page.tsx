import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { DataTable } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Code, When } from '@/components/value';
import { readOwnAccount } from '@/services/accounts/own-account';
import { ShownOnce } from '../_accounts/shown-once';
import { screenCaller } from '../_lib/caller';
import { read, titled } from '../_lib/page';
import { ChangePassword, EndSession, RenewRecoveryCodes } from './buttons';

export const generateMetadata = titled((messages) => messages.account.title);

export default async function AccountPage(): Promise<ReactNode> {
  const t = await getTranslations('account');
  const { email, fullName, role, recoveryCodesLeft, sessions } = await read(readOwnAccount);
  const { actor } = await screenCaller();
  return (
    <ShownOnce>
      <PageHeader title={t('title')}>
        <ChangePassword />
        {recoveryCodesLeft !== null && <RenewRecoveryCodes />}
      </PageHeader>
      <Panel title={t('details')}>
        <Facts>
          <Fact field="fullName">{fullName}</Fact>
          <Fact field="email">{email}</Fact>
          <Fact field="role">
            <Code list="role" code={role} />
          </Fact>
          <Fact label={t('recoveryCodes')}>
            {recoveryCodesLeft === null ? t('noSecondFactor') : t('codesLeft', { count: recoveryCodesLeft })}
          </Fact>
        </Facts>
      </Panel>
      <Panel flush title={t('sessions')}>
        <DataTable
          label={t('sessions')}
          rows={sessions}
          empty={null}
          columns={[
            {
              field: 'startedAt',
              label: t('startedAt'),
              cell: ({ startedAt }) => <When value={startedAt} />,
            },
            { field: 'lastUsedAt', cell: ({ lastUsedAt }) => <When value={lastUsedAt} /> },
            { field: 'address', label: t('address'), cell: ({ address }) => address },
            {
              field: 'session',
              label: t('session'),
              cell: ({ id }) =>
                id === actor.sessionId ? <Tag tone="info">{t('thisSession')}</Tag> : <EndSession id={id} />,
            },
          ]}
        />
      </Panel>
    </ShownOnce>
  );
}
