'use client';

import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { LightForm, LightInput } from '@/components/form/light-form';
import { DataTable } from '@/components/list/data-table';
import { Columns, Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { postToAuth } from '../_accounts/post-to-auth';

interface Props {
  demo?: { logins: { role: string; email: string }[]; password: string };
}

export function SignIn({ demo }: Props): ReactNode {
  const t = useTranslations('signIn');
  const [picked, setPicked] = useState<string>();
  return (
    <Columns>
      <Box sx={{ maxWidth: '36rem' }}>
        <Panel>
          <LightForm
            key={picked}
            submit={(values: Record<string, string>) => postToAuth('callback/credentials', values)}
            submitLabel={t('submit')}
            onDone={() => window.location.assign('/')}
          >
            <LightInput name="email" type="email" autoComplete="username" required defaultValue={picked} />
            <LightInput
              name="password"
              type="password"
              autoComplete="current-password"
              required
              defaultValue={picked && demo?.password}
            />
            <LightInput name="oneTimeCode" autoComplete="one-time-code" help={t('codeHelp')} />
          </LightForm>
        </Panel>
      </Box>
      {demo && (
        <Panel flush title={t('demoTitle')} help={t('demoHelp', { password: demo.password })}>
          <DataTable
            label={t('demoTitle')}
            rows={demo.logins}
            empty={null}
            columns={[
              { field: 'role', cell: ({ role }) => <Code list="role" code={role} /> },
              {
                field: 'email',
                cell: ({ email }) => (
                  <Link component="button" onClick={() => setPicked(email)}>
                    {email}
                  </Link>
                ),
              },
            ]}
          />
        </Panel>
      )}
    </Columns>
  );
}
