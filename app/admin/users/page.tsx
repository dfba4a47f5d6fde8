import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ShownOnce } from '@/app/_accounts/shown-once';
import { screenCaller } from '@/app/_lib/caller';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { Code, Status } from '@/components/value';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { listUsers, userFilters } from '@/services/accounts/list-users';
import { InviteUser, UserButtons } from './buttons';

export const generateMetadata = titled((messages) => messages.users.title);

const tones = { active: 'good', invited: 'info', expired: 'warning', disabled: 'bad' } as const;

export default async function UsersPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('users');
  const query = await queryOf(props);
  const page = await read(listUsers, query);
  const insurers = await read(listInsurerChoices);
  const { actor } = await screenCaller();
  return (
    <ShownOnce>
      <PageHeader title={t('title')} intro={t('intro')}>
        <InviteUser insurers={insurers} />
      </PageHeader>
      <Filters fields={userFilters.shape} query={query} />
      <PagedTable
        label={t('title')}
        page={page}
        query={query}
        empty={t('empty')}
        columns={[
          { field: 'email', sortable: true, cell: ({ email }) => email },
          { field: 'fullName', sortable: true, cell: ({ fullName }) => fullName },
          {
            field: 'role',
            sortable: true,
            cell: ({ role, insurer }) => (
              <>
                <Code list="role" code={role} />
                {insurer && <div>{insurer}</div>}
              </>
            ),
          },
          { field: 'status', cell: ({ status }) => <Status list="userStatus" code={status} tones={tones} /> },
          {
            field: 'actions',
            label: t('actions'),
            cell: (user) =>
              user.id === actor.id ? t('you') : <UserButtons user={user} insurers={insurers} />,
          },
        ]}
      />
    </ShownOnce>
  );
}
