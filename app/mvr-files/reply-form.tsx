'use client';

import Alert from '@mui/material/Alert';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { z } from 'zod';
import { FileDrop } from '@/components/form/file-drop';
import { Form } from '@/components/form/form';
import { Input, Inputs } from '@/components/form/inputs';
import { Panel } from '@/components/panel';
import { text } from '@/domain/fields';
import { record, snakeCase } from '@/domain/record';
import { type Outcome, refused } from '@/domain/refusal';
import { ownerRow, type replyResult } from '@/domain/uninsured';
import type { problemSchema } from '../_lib/responses';

type Result = z.output<typeof replyResult>;
type Problem = z.output<typeof problemSchema>;

const schema = record({ ownerRequest: text() });
const columns = Object.keys(ownerRow.shape).map(snakeCase).join(', ');

export function ReplyForm({ requests }: { requests: { id: string; number: number }[] }): ReactNode {
  const t = useTranslations('mvrFiles');
  const router = useRouter();
  const [files, setFiles] = useState<File[]>([]);
  const [errors, setErrors] = useState<Problem['errors']>([]);
  const [taken, setTaken] = useState<Result>();

  async function submit({ ownerRequest }: z.input<typeof schema>): Promise<Outcome<Result>> {
    setErrors([]);
    setTaken(undefined);
    if (!files[0]) return refused('choose-reply');
    const response = await fetch(`/mvr-files/${String(ownerRequest)}/reply`, {
      method: 'POST',
      body: files[0],
    });
    if (response.ok) return { ok: true, value: (await response.json()) as Result };
    const problem = (await response.json()) as Problem;
    setErrors(problem.errors);
    return refused(problem.code, problem.params);
  }

  function finish(result: Result): void {
    setTaken(result);
    setFiles([]);
    router.refresh();
  }

  return (
    <>
      {taken && <Alert severity="success">{t('taken', taken)}</Alert>}
      {requests.length > 0 && (
        <Panel title={t('reply')} help={t('replyHelp')}>
          <Form
            key={requests[0]?.id}
            schema={schema}
            defaults={{ ownerRequest: requests[0]?.id }}
            submit={submit}
            submitLabel={t('deliver')}
            onDone={finish}
          >
            {errors.length > 0 && (
              <ul style={{ margin: 0 }}>
                {errors.map(({ field, code, message }) => {
                  const [row = '', column] = field.split('.');
                  return (
                    <li key={field + code}>
                      {[t('row', { row }), column].filter(Boolean).join(', ')}: {message}
                    </li>
                  );
                })}
              </ul>
            )}
            <Inputs>
              <Input
                name="ownerRequest"
                options={requests.map(({ id, number }) => ({ value: id, label: t('numbered', { number }) }))}
              />
            </Inputs>
            <FileDrop label={t('drop')} help={t('columns', { columns })} files={files} onChange={setFiles} />
          </Form>
        </Panel>
      )}
    </>
  );
}
