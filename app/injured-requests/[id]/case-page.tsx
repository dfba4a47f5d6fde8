'use client';

import Alert from '@mui/material/Alert';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { purposeForm } from '@/domain/policy-requests';
import type { CaseView } from '@/services/injured/show-request';
import { RequestState } from '../terms';
import { showRequestAction } from './actions';
import { CaseHistory } from './case-history';
import { Carriage, Liability, Summary } from './findings';
import { Inquiry } from './inquiry';
import { NextStep } from './next-step';
import type { OpenedCase } from './opened-case';
import { Applicant, Holders } from './persons';

export function CasePage({ withoutPersons }: { withoutPersons: CaseView }): ReactNode {
  const t = useTranslations();
  const [revealed, setRevealed] = useState<{ view: CaseView; purpose: string }>();
  const view = revealed?.view ?? withoutPersons;
  const { id, version, state, wasPassenger } = view.request;
  const number = String(view.request.number);

  async function open({ purpose }: { purpose: string }): ReturnType<typeof showRequestAction> {
    const outcome = await showRequestAction({ id, purpose });
    setRevealed(outcome.ok ? { view: outcome.value, purpose } : undefined);
    return outcome;
  }
  const opened: OpenedCase | undefined =
    revealed && view.persons
      ? {
          view,
          persons: view.persons,
          replaces: { id, version },
          asking: { id, purpose: revealed.purpose },
          reload: () => void open(revealed),
        }
      : undefined;

  return (
    <>
      <PageHeader
        title={t('injured.request', { number })}
        back={{ href: '/injured-requests', label: t('injuredCase.title') }}
        tags={<RequestState state={state} />}
      />
      {view.facts.isRestricted && <Alert severity="warning">{t('injuredCase.restricted')}</Alert>}
      <Panel title={t('injuredCase.work')}>
        {opened ? (
          <NextStep {...opened} />
        ) : (
          <Form
            inline
            schema={purposeForm}
            defaults={{ purpose: t('injuredCase.purpose', { number }) }}
            submitLabel={t('injuredCase.open')}
            submit={open}
          >
            <Input name="purpose" help={t('injuredCase.purposeHelp')} />
          </Form>
        )}
      </Panel>
      <Columns>
        <Summary view={view} />
        <Liability view={view} />
        {wasPassenger && <Carriage view={view} opened={opened} />}
        {opened && <Applicant {...opened} />}
        {opened && <Holders {...opened} />}
        {opened?.persons.inquiries.map((inquiry) => (
          <Inquiry key={inquiry.id} inquiry={inquiry} {...opened} />
        ))}
      </Columns>
      {opened && <CaseHistory entries={opened.persons.history} />}
    </>
  );
}
