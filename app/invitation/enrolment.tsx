'use client';

import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Fact, Facts } from '@/components/facts';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { Columns, Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { enrolmentForm, firstAdminForm } from '@/domain/accounts';
import type { readInvitation } from '@/services/accounts/accept-invitation';
import { NewPasswordInputs } from '../_accounts/inputs';
import { Secret } from '../_accounts/secret';
import { acceptInvitationAction } from './actions';

export type OpenInvitation = Awaited<ReturnType<typeof readInvitation>>;

export function Enrolment({ token, invitation }: { token: string; invitation: OpenInvitation }): ReactNode {
  const t = useTranslations('invitation');
  const [recoveryCodes, setRecoveryCodes] = useState<string[]>();
  if (recoveryCodes) return <Enrolled recoveryCodes={recoveryCodes} />;

  const { email, fullName, role, qrCode, totpKey } = invitation;
  return (
    <>
      <Facts>
        {email && <Fact field="email">{email}</Fact>}
        <Fact field="role">
          <Code list="role" code={role} />
        </Fact>
      </Facts>
      <Columns>
        <Panel title={t('appTitle')} help={t('appHelp')}>
          <img src={qrCode} alt={t('qrCode')} width={228} height={228} />
          <Secret value={totpKey} />
        </Panel>
        <Panel title={t('formTitle')}>
          <Form
            schema={email ? enrolmentForm : firstAdminForm}
            defaults={{ fullName }}
            submit={(values) => acceptInvitationAction({ ...values, token })}
            submitLabel={t('submit')}
            onDone={(result) => setRecoveryCodes(result.recoveryCodes)}
          >
            {!email && <Input name="email" autoComplete="username" />}
            <Input name="fullName" autoComplete="name" />
            <NewPasswordInputs />
            <Input name="oneTimeCode" autoComplete="one-time-code" help={t('codeHelp')} />
          </Form>
        </Panel>
      </Columns>
    </>
  );
}

function Enrolled({ recoveryCodes }: { recoveryCodes: string[] }): ReactNode {
  const t = useTranslations();
  return (
    <Box sx={{ display: 'grid', gap: 2.5, maxWidth: '36rem' }}>
      <Alert severity="success">{t('invitation.done')}</Alert>
      <Panel title={t('account.recoveryCodes')} help={t('account.recoveryHelp')}>
        <Secret value={recoveryCodes.join('\n')} />
        <Button variant="contained" href="/sign-in">
          {t('invitation.next')}
        </Button>
      </Panel>
    </Box>
  );
}
