'use client';

import Alert from '@mui/material/Alert';
import Typography from '@mui/material/Typography';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/form/form';
import { FormDialog } from '@/components/form/form-dialog';
import { Input } from '@/components/form/inputs';
import { Panel } from '@/components/panel';
import { flag } from '@/domain/fields';
import { endsTooMany, type ImportCounts, returnSchema } from '@/domain/imports';
import { record } from '@/domain/record';
import { approveAction, returnAction, submitAction } from '../actions';
import { UploadCounts } from '../upload-parts';

interface Plan {
  id: string;
  planDigest: string;
  counts: ImportCounts;
}

const choices = record({ skipRefused: flag, confirmEnding: flag });

function ConfirmEnding({ counts }: Pick<Plan, 'counts'>): ReactNode {
  const t = useTranslations('uploads');
  const { ended, registered } = counts;
  return (
    endsTooMany(counts) && <Input name="confirmEnding" label={t('confirmEnding', { ended, registered })} />
  );
}

/** It stands above the preview, which can be several screens long, and so repeats its totals. */
function DecisionPanel({ counts, children }: Pick<Plan, 'counts'> & { children: ReactNode }): ReactNode {
  const t = useTranslations('uploads');
  const totals = (
    <div>
      <UploadCounts counts={counts} />
    </div>
  );
  return (
    <Panel title={t('decision')} help={t('decisionHelp')} actions={totals}>
      {children}
    </Panel>
  );
}

export function SenderDecision({
  id,
  planDigest,
  counts,
  needsApproval,
  skipsRefused,
  indivisible,
}: Plan & { needsApproval: boolean; skipsRefused?: boolean; indivisible?: boolean }): ReactNode {
  const t = useTranslations('uploads');
  const router = useRouter();
  const hasGoodRows = counts.added + counts.changed + counts.unchanged + counts.ended > 0;
  if (counts.refused > 0 && !hasGoodRows) return <Alert severity="error">{t('allRefused')}</Alert>;
  if (indivisible && counts.refused > 0)
    return <DecisionPanel counts={counts}>{t('onlyWhole')}</DecisionPanel>;
  return (
    <DecisionPanel counts={counts}>
      <Form
        schema={choices}
        submitLabel={t(needsApproval ? 'submit' : 'apply')}
        submit={(chosen) =>
          submitAction({
            id,
            planDigest,
            skipRefused: !!chosen.skipRefused,
            confirmEnding: !!chosen.confirmEnding,
          })
        }
        onDone={() => router.refresh()}
      >
        {counts.refused > 0 && skipsRefused && <Typography>{t('skipping')}</Typography>}
        {counts.refused > 0 && !skipsRefused && (
          <Input name="skipRefused" label={t('skipRefused', { rows: counts.refused })} />
        )}
        <ConfirmEnding counts={counts} />
      </Form>
    </DecisionPanel>
  );
}

export function ApproverDecision({ id, planDigest, counts }: Plan): ReactNode {
  const t = useTranslations('uploads');
  const router = useRouter();
  return (
    <DecisionPanel counts={counts}>
      <Form
        schema={choices}
        submitLabel={t('approve')}
        submit={(chosen) => approveAction({ id, planDigest, confirmEnding: !!chosen.confirmEnding })}
        onDone={() => router.refresh()}
        actions={
          <FormDialog
            label={t('return')}
            title={t('returnTitle')}
            button={{ color: 'error' }}
            schema={returnSchema}
            submit={(values) => returnAction({ id, values })}
          />
        }
      >
        {counts.refused > 0 && <Typography>{t('skipping')}</Typography>}
        <ConfirmEnding counts={counts} />
      </Form>
    </DecisionPanel>
  );
}
