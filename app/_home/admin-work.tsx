import Typography from '@mui/material/Typography';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Figures } from '@/components/figures';
import { DAY_MS } from '@/domain/durations';
import type { Actor } from '@/domain/permissions';
import { countAccounts } from '@/services/accounts/list-users';
import { now } from '@/services/clock';
import { listTrust } from '@/services/settings/keep-trust';
import { showStatus } from '@/services/status/read-status';
import { read } from '../_lib/page';
import { StatusFigures } from '../admin/status/status-figures';
import { SetupList } from './setup-list';

export async function AdminWork({ actor }: { actor: Actor }): Promise<ReactNode> {
  const [t, accounts, trust, status] = await Promise.all([
    getTranslations('home'),
    read(countAccounts),
    read(listTrust),
    read(showStatus),
  ]);
  const soon = now().getTime() + 30 * DAY_MS;
  const ends = [
    ...trust.certificates.map(({ validTo }) => validTo),
    ...trust.revocationLists.map(({ nextUpdate }) => nextUpdate),
  ];
  const expiring = ends.filter((end) => end && end.getTime() < soon).length;
  return (
    <>
      <SetupList done={status.setup} actor={actor} />
      <Typography variant="h2">{t('system')}</Typography>
      <StatusFigures status={status} href="/admin/status" />
      <Typography variant="h2">{t('access')}</Typography>
      <Figures
        figures={[
          {
            label: t('openInvitations'),
            value: accounts.openInvitations,
            href: '/admin/users?status=invited',
          },
          {
            label: t('expiredInvitations'),
            value: accounts.expiredInvitations,
            href: '/admin/users?status=expired',
            needsAttention: accounts.expiredInvitations > 0,
          },
          {
            label: t('expiringTrust'),
            value: expiring,
            href: '/admin/certificates',
            needsAttention: expiring > 0,
          },
          { label: t('activeUsers'), value: accounts.activeUsers, href: '/admin/users?status=active' },
          { label: t('liveKeys'), value: accounts.liveKeys, href: '/admin/clients' },
        ]}
      />
    </>
  );
}
