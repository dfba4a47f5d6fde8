'use client';

import Alert from '@mui/material/Alert';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { Timeline } from '@/components/timeline';
import { purposeForm } from '@/domain/policy-requests';
import { caseRow, holdForm } from '@/domain/uninsured';
import type { CaseView } from '@/services/uninsured/show-case';
import { showCaseAction } from '../actions';
import { CaseState } from '../case-state';
import { CaseButtons } from './case-buttons';
import { Documents, Doubts, Owners, Particulars } from './case-panels';

const { state, ground, noticeNumber, sentOn, termEndsOn } = caseRow.shape;
const historyFields = {
  state,
  ground,
  hold: ground,
  caseNote: holdForm.shape.note,
  noticeNumber,
  sentOn,
  termEndsOn,
};

export function CasePage({
  withoutOwners,
  isKeeper,
}: {
  withoutOwners: CaseView;
  isKeeper: boolean;
}): ReactNode {
  const t = useTranslations('uninsured');
  const [revealed, setRevealed] = useState<{ view: CaseView; purpose: string }>();
  const view = revealed?.view ?? withoutOwners;

  async function reveal({ purpose }: { purpose: string }): ReturnType<typeof showCaseAction> {
    const outcome = await showCaseAction({ id: view.id, purpose });
    setRevealed(outcome.ok ? { view: outcome.value, purpose } : undefined);
    return outcome;
  }

  return (
    <>
      <PageHeader
        title={view.plate}
        back={{ href: '/uninsured', label: t('title') }}
        tags={<CaseState state={view.state} />}
      >
        {isKeeper && <CaseButtons view={view} onDone={() => revealed && void reveal(revealed)} />}
      </PageHeader>
      <Alert role="status" severity={view.state === 'held' ? 'warning' : 'info'}>
        {t(`next.${view.state}`)}
      </Alert>
      {view.doubts.length > 0 && <Doubts view={view} />}
      <Columns>
        <Particulars view={view} />
        <Panel title={t('case.owners')}>
          {view.owners ? (
            <Owners owners={view.owners} />
          ) : (
            <Form schema={purposeForm} submitLabel={t('case.reveal')} submit={reveal}>
              <Input name="purpose" help={t('case.purposeHelp')} />
            </Form>
          )}
        </Panel>
      </Columns>
      <Documents view={view} purpose={isKeeper ? revealed?.purpose : undefined} />
      <Timeline entries={view.history} fields={historyFields} />
    </>
  );
}
