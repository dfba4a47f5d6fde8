'use client';

import Alert from '@mui/material/Alert';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import { Inputs } from '@/components/form/inputs';
import { Panel } from '@/components/panel';
import { type Settings, settingsSchema } from '@/domain/settings';
import { saveSettingsAction } from './actions';

export function SettingsForm({ settings }: { settings: Settings }): ReactNode {
  const t = useTranslations();
  const [isSaved, setSaved] = useState(false);
  const { signatureRequired, apiRequestsPerMinute, fundAddress, fundPhone, fundEmail, ...terms } =
    settingsSchema.shape;
  return (
    <Form
      schema={settingsSchema}
      defaults={settings}
      guarded
      submit={(values) => {
        setSaved(false);
        return saveSettingsAction(values);
      }}
      onDone={() => setSaved(true)}
    >
      <Panel title={t('settings.contact')} help={t('settings.contactHelp')}>
        <Inputs names={['fundAddress', 'fundPhone', 'fundEmail']} />
      </Panel>
      <Panel title={t('settings.terms')}>
        <Inputs names={Object.keys(terms)} />
      </Panel>
      <Panel title={t('settings.letters')} help={t('settings.lettersHelp')}>
        <Inputs names={['signatureRequired']} />
      </Panel>
      <Panel title="API">
        <Inputs names={['apiRequestsPerMinute']} />
      </Panel>
      {isSaved && <Alert severity="success">{t('form.saved')}</Alert>}
    </Form>
  );
}
