import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Code } from '@/components/value';
import type { Actor, Role } from '@/domain/permissions';
import type { SetupSteps } from '@/services/home/setup-steps';
import { installationMode } from '@/services/installation';

/** In the order of the admin's guide. */
const steps: { name: keyof SetupSteps; role: Role | 'operator'; href?: string }[] = [
  { name: 'mvr', role: 'operator' },
  { name: 'contact', role: 'admin', href: '/admin/settings' },
  { name: 'staff', role: 'admin', href: '/admin/users' },
  { name: 'settlements', role: 'registrar', href: '/uploads/new?kind=settlements' },
  { name: 'insurers', role: 'registrar', href: '/insurers' },
  { name: 'stickers', role: 'registrar', href: '/stickers' },
  { name: 'vehicles', role: 'registrar', href: '/uploads/new?kind=vehicles' },
  { name: 'policies', role: 'registrar', href: '/uploads/new?kind=policies' },
  { name: 'keys', role: 'admin', href: '/admin/clients' },
];

/** Leads a new installation to its first policy, and goes once every step is done. */
export async function SetupList({ done, actor }: { done: SetupSteps; actor: Actor }): Promise<ReactNode> {
  const left = steps.filter(({ name }) => !done[name]).length;
  if (left === 0 || (await installationMode()) === 'demo') return null;
  const t = await getTranslations('setup');
  return (
    <Panel title={t('title')} help={t('left', { count: left })} flush>
      <DataTable
        label={t('title')}
        rows={steps}
        empty={null}
        columns={[
          {
            field: 'step',
            label: t('step'),
            cell: ({ name, role, href }) =>
              href && role === actor.role ? (
                <Link href={href}>{t(`steps.${name}`)}</Link>
              ) : (
                t(`steps.${name}`)
              ),
          },
          { field: 'who', label: t('who'), cell: ({ role }) => <Code list="role" code={role} /> },
          {
            field: 'state',
            cell: ({ name }) => (
              <Tag tone={done[name] ? 'good' : 'warning'}>{t(done[name] ? 'done' : 'toDo')}</Tag>
            ),
          },
        ]}
      />
    </Panel>
  );
}
