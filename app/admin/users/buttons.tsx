'use client';

import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AccessInputs } from '@/app/_accounts/inputs';
import { useShowOnce } from '@/app/_accounts/shown-once';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import { INVITATION_DAYS, invitationForm, roleForm } from '@/domain/accounts';
import type { InsurerChoice } from '@/domain/insurers';
import { record } from '@/domain/record';
import type { listUsers } from '@/services/accounts/list-users';
import {
  changeRoleAction,
  disableUserAction,
  enableUserAction,
  inviteUserAction,
  resetUserAction,
} from './actions';

type User = Awaited<ReturnType<typeof listUsers>>['items'][number];

function useShowLink(): (invited: { email: string; link: string }) => void {
  const t = useTranslations('users');
  const show = useShowOnce();
  return ({ email, link }) =>
    show({ title: t('linkTitle', { email }), help: t('linkHelp', { days: INVITATION_DAYS }), value: link });
}

export function InviteUser({ insurers }: { insurers: InsurerChoice[] }): ReactNode {
  const t = useTranslations('users');
  const showLink = useShowLink();
  return (
    <FormDialog
      label={t('invite')}
      title={t('inviteTitle')}
      button={{ variant: 'contained' }}
      schema={invitationForm}
      submit={inviteUserAction}
      onDone={showLink}
    >
      <Inputs>
        <Input name="email" />
        <AccessInputs insurers={insurers} />
      </Inputs>
    </FormDialog>
  );
}

export function UserButtons({ user, insurers }: { user: User; insurers: InsurerChoice[] }): ReactNode {
  const t = useTranslations('users');
  const showLink = useShowLink();
  const { id, version, email } = user;
  const common = {
    title: email,
    button: { variant: 'text', size: 'small', sx: { my: -0.5 } },
    schema: record({}),
  } as const;
  if (user.status === 'disabled') {
    return (
      <FormDialog
        {...common}
        label={t('enable')}
        help={t('enableHelp')}
        submit={() => enableUserAction({ id, version })}
      />
    );
  }
  return (
    <Box sx={{ whiteSpace: 'nowrap' }}>
      <FormDialog
        {...common}
        label={t('changeRole')}
        schema={roleForm}
        defaults={user}
        submit={(values) => changeRoleAction({ ...values, id, version })}
      >
        <Inputs>
          <AccessInputs insurers={insurers} />
        </Inputs>
      </FormDialog>
      <FormDialog
        {...common}
        label={t('reset')}
        help={t('resetHelp')}
        submit={() => resetUserAction({ id })}
        onDone={({ link }) => showLink({ email, link })}
      />
      <FormDialog
        {...common}
        label={t('disable')}
        help={t('disableHelp')}
        submit={() => disableUserAction({ id, version })}
      />
    </Box>
  );
}
