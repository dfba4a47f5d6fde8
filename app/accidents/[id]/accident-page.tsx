'use client';

import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Timeline } from '@/components/timeline';
import { Code } from '@/components/value';
import { protocolSchema } from '@/domain/accidents';
import { purposeForm } from '@/domain/policy-requests';
import { found } from '@/domain/refusal';
import { formatDay } from '@/domain/time';
import type { AccidentView } from '@/services/accidents/read-accident';
import { showAccidentAction } from '../actions';
import { EventPlace } from '../parts';
import { AccidentClaims } from './accident-claims';
import { Participants } from './participants';
import { ProtocolPanel } from './protocol-panel';

export function AccidentPage({
  withoutPersons,
  seesAll,
}: {
  withoutPersons: AccidentView;
  seesAll: boolean;
}): ReactNode {
  const t = useTranslations();
  // A purpose holds for the page as it was loaded. A fresh load starts without personal data again.
  const [revealed, setRevealed] = useState<{ over: AccidentView; view: AccidentView }>();
  const view = revealed?.over === withoutPersons ? revealed.view : withoutPersons;
  const asked = found(view.protocols[0]);

  return (
    <>
      <PageHeader
        title={t('accidents.accidentOn', { day: formatDay(asked.eventDate) })}
        back={{ href: '/accidents', label: t('accidents.title') }}
        intro={<EventPlace place={asked.place} eventCountry={asked.eventCountry ?? 'BG'} />}
      />
      {asked.withdrawn && <Alert severity="info">{t('accidents.withdrawnHelp')}</Alert>}
      {view.findings.map((finding) => (
        <Alert key={finding} severity="warning">
          <AlertTitle>
            <Code list="accidentFinding" code={finding} />
          </AlertTitle>
          {t(`accidents.findingHelp.${finding}`)}
        </Alert>
      ))}
      {view.participants.length > 0 && <Participants participants={view.participants} />}
      {!asked.withdrawn && <AccidentClaims claims={view.claims} seesAll={seesAll} />}
      {view.protocols.map((protocol) => (
        <ProtocolPanel key={protocol.id} protocol={protocol} withPersons={view.withPersons} />
      ))}
      {!view.withPersons && (
        <Panel title={t('accidents.persons')} help={t('accidents.personsHelp')}>
          <Form
            inline
            schema={purposeForm}
            submitLabel={t('policies.reveal')}
            submit={({ purpose }) => showAccidentAction({ id: asked.id, purpose })}
            onDone={(shown) => setRevealed({ over: withoutPersons, view: shown })}
          >
            <Input name="purpose" help={t('policies.purposeHelp')} />
          </Form>
        </Panel>
      )}
      <Timeline
        entries={view.history}
        fields={protocolSchema.shape}
        partOf={({ values: { kind, number } }) =>
          ` · ${t('accidents.protocolName', { kind: String(kind), number: String(number) })}`
        }
      />
    </>
  );
}
