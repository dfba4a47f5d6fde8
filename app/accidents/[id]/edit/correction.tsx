'use client';

import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { purposeForm } from '@/domain/policy-requests';
import type { Protocol } from '@/services/accidents/protocol-view';
import { openProtocolAction } from '../../actions';
import { ProtocolForm } from '../../protocol-form';

/** The form holds the owners and the drivers, so a purpose comes first. */
export function Correction({ id }: { id: string }): ReactNode {
  const t = useTranslations();
  const [protocol, setProtocol] = useState<Protocol>();
  const name = protocol && t('accidents.protocolName', { kind: protocol.kind, number: protocol.number });
  return (
    <>
      <PageHeader
        title={t('accidents.edit')}
        back={{ href: `/accidents/${id}`, label: name ?? t('accidents.accident') }}
      />
      {protocol ? (
        <ProtocolForm
          origin={protocol.origin === 'K' ? 'K' : null}
          edited={{ seen: { id, version: protocol.version }, values: protocol }}
        />
      ) : (
        <Panel>
          <Form
            inline
            schema={purposeForm}
            submitLabel={t('accidents.open')}
            submit={({ purpose }) => openProtocolAction({ id, purpose })}
            onDone={setProtocol}
          >
            <Input name="purpose" help={t('policies.purposeHelp')} />
          </Form>
        </Panel>
      )}
    </>
  );
}
