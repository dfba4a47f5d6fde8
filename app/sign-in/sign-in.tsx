'use client';

import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { signIn } from 'next-auth/react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { z } from 'zod';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { DataTable } from '@/components/list/data-table';
import { Columns, Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { signInForm } from '@/domain/accounts';
import type { Outcome, Problem } from '@/domain/refusal';

interface Props {
  demo?: { logins: { role: string; email: string }[]; password: string };
}

async function submit(values: z.input<typeof signInForm>): Promise<Outcome<null>> {
  const answer = await signIn('credentials', { ...values, redirect: false });
  if (answer?.ok && !answer.error) return { ok: true, value: null };
  return { ok: false, problem: JSON.parse(answer?.error ?? '{"code":"no-answer"}') as Problem, fields: [] };
}

export function SignIn({ demo }: Props): ReactNode {
  const t = useTranslations('signIn');
  const [picked, setPicked] = useState<string>();
  return (
    <Columns>
      <Box sx={{ maxWidth: '36rem' }}>
        <Panel>
          <Form
            key={picked}
            schema={signInForm}
            defaults={picked ? { email: picked, password: demo?.password } : undefined}
            submit={submit}
            submitLabel={t('submit')}
            onDone={() => window.location.assign('/')}
          >
            <Input name="email" autoComplete="username" />
            <Input name="password" autoComplete="current-password" />
            <Input name="oneTimeCode" autoComplete="one-time-code" help={t('codeHelp')} />
          </Form>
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
