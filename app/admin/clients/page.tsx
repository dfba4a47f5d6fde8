import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ShownOnce } from '@/app/_accounts/shown-once';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { Tag } from '@/components/tag';
import { Code, When } from '@/components/value';
import { listFields } from '@/domain/listing';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { listClients } from '@/services/clients/list-clients';
import { IssueKey, RevokeKey, RotateKey } from './buttons';
import { Certifications } from './certifications';

export const generateMetadata = titled((messages) => messages.clients.title);

export default async function ClientsPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('clients');
  const all = await getTranslations();
  const query = await queryOf(props);
  const page = await read(listClients, query);
  const insurers = await read(listInsurerChoices);
  return (
    <ShownOnce>
      <PageHeader title={t('title')} intro={t('intro')}>
        <IssueKey insurers={insurers} />
      </PageHeader>
      <Filters fields={{ q: listFields.q }} query={query} />
      <PagedTable
        label={t('title')}
        page={page}
        query={query}
        empty={t('empty')}
        columns={[
          { field: 'name', sortable: true, cell: ({ name }) => name },
          {
            field: 'role',
            sortable: true,
            cell: ({ role, intermediary, insurer, isCertified }) => (
              <>
                {intermediary ? t('intermediary') : <Code list="role" code={role} />}
                {insurer && (
                  <>
                    <div>{insurer}</div>
                    <Tag tone={isCertified ? 'good' : 'warning'}>
                      {all(`certifications.${isCertified ? 'certified' : 'notCertified'}`)}
                    </Tag>
                  </>
                )}
              </>
            ),
          },
          {
            field: 'scopes',
            cell: ({ scopes }) =>
              scopes?.map((scope) => all(`codes.scope.${scope}`)).join(', ') ?? all('keys.allScopes'),
          },
          {
            field: 'keyStart',
            cell: ({ keyStart, certificateSha256, isOverlapping, oldKeyValidUntil, revokedAt }) => (
              <>
                <samp>{keyStart}…</samp>
                {certificateSha256 && <div title={certificateSha256}>{all('keys.bound')}</div>}
                {isOverlapping && !revokedAt && (
                  <div>
                    {all('keys.oldKeyUntil')} <When value={oldKeyValidUntil} />
                  </div>
                )}
              </>
            ),
          },
          { field: 'issuedAt', sortable: true, cell: ({ issuedAt }) => <When value={issuedAt} /> },
          { field: 'lastUsedAt', cell: ({ lastUsedAt }) => <When value={lastUsedAt} /> },
          {
            field: 'status',
            cell: ({ id, version, name, revokedAt }) =>
              revokedAt ? (
                <Tag>{t('revoked')}</Tag>
              ) : (
                <>
                  <Tag tone="good">{t('live')}</Tag>
                  <div style={{ whiteSpace: 'nowrap' }}>
                    <RotateKey id={id} name={name} />
                    <RevokeKey id={id} version={version} name={name} />
                  </div>
                </>
              ),
          },
        ]}
      />
      <Certifications insurers={insurers} />
    </ShownOnce>
  );
}
