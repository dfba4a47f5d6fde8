import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { read, titled } from '@/app/_lib/page';
import { ConfirmButton } from '@/components/form/confirm-button';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { When } from '@/components/value';
import type { Seen } from '@/domain/history';
import { now } from '@/services/clock';
import { listTrust } from '@/services/settings/keep-trust';
import { withdrawTrustAction } from './actions';
import { AddTrust } from './add-trust';

export const generateMetadata = titled((messages) => messages.trust.title);

export default async function CertificatesPage(): Promise<ReactNode> {
  const [t, { certificates, revocationLists }] = await Promise.all([
    getTranslations('trust'),
    read(listTrust),
  ]);
  const removal: TableColumn<{ seen: Seen }> = {
    field: 'operations',
    align: 'right',
    cell: ({ seen }) => (
      <ConfirmButton
        small
        label={t('remove')}
        help={t('removeHelp')}
        action={withdrawTrustAction}
        input={seen}
      />
    ),
  };
  const until = (time: Date | null, past: string): ReactNode => (
    <>
      <When value={time} /> {time && time < now() && <Tag tone="bad">{past}</Tag>}
    </>
  );

  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <AddTrust />
      </PageHeader>
      <Panel title={t('certificates')} flush>
        <DataTable
          label={t('certificates')}
          rows={certificates}
          empty={t('noCertificates')}
          columns={[
            {
              field: 'subject',
              cell: ({ subject, isAuthority, fingerprint }) => (
                <>
                  {subject} {isAuthority && <Tag tone="info">{t('authority')}</Tag>}
                  <small style={{ display: 'block', overflowWrap: 'anywhere' }}>SHA-256 {fingerprint}</small>
                </>
              ),
            },
            { field: 'issuer', cell: ({ issuer }) => issuer },
            { field: 'validTo', cell: ({ validTo }) => until(validTo, t('expired')) },
            removal,
          ]}
        />
      </Panel>
      <Panel title={t('lists')} flush>
        <DataTable
          label={t('lists')}
          rows={revocationLists}
          empty={t('noLists')}
          columns={[
            { field: 'issuer', cell: ({ issuer }) => issuer },
            { field: 'issuedAt', cell: ({ issuedAt }) => <When value={issuedAt} /> },
            { field: 'nextUpdate', cell: ({ nextUpdate }) => until(nextUpdate, t('outdated')) },
            { field: 'revokedCount', cell: ({ revoked }) => revoked },
            removal,
          ]}
        />
      </Panel>
    </>
  );
}
