import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Figures } from '@/components/figures';
import { DAY_MS } from '@/domain/durations';
import { countAccounts } from '@/services/accounts/list-users';
import { now } from '@/services/clock';
import { listTrust } from '@/services/settings/keep-trust';
import { read } from '../_lib/page';

export async function AdminWork(): Promise<ReactNode> {
  const [t, accounts, trust] = await Promise.all([
    getTranslations('home'),
    read(countAccounts),
    read(listTrust),
  ]);
  const soon = now().getTime() + 30 * DAY_MS;
  const ends = [
    ...trust.certificates.map(({ validTo }) => validTo),
    ...trust.revocationLists.map(({ nextUpdate }) => nextUpdate),
  ];
  const expiring = ends.filter((end) => end && end.getTime() < soon).length;
  return (
    <Figures
      figures={[
        { label: t('openInvitations'), value: accounts.openInvitations, href: '/admin/users' },
        {
          label: t('expiredInvitations'),
          value: accounts.expiredInvitations,
          href: '/admin/users',
          needsAttention: accounts.expiredInvitations > 0,
        },
        {
          label: t('expiringTrust'),
          value: expiring,
          href: '/admin/certificates',
          needsAttention: expiring > 0,
        },
        { label: t('activeUsers'), value: accounts.activeUsers, href: '/admin/users' },
        { label: t('liveKeys'), value: accounts.liveKeys, href: '/admin/clients' },
      ]}
    />
  );
}
