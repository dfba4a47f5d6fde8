'use client';

import Alert from '@mui/material/Alert';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import { Inputs } from '@/components/form/inputs';
import { Columns, Panel } from '@/components/panel';
import { type Settings, settingsSchema } from '@/domain/settings';
import { saveSettingsAction } from './actions';

const groups = [
  'contact',
  'notices',
  'policies',
  'uninsured',
  'claims',
  'injured',
  'retention',
  'market',
  'mvr',
  'api',
] as const;

/** Every setting has to name its panel, so none can be left off the page. */
const groupOf: Record<keyof Settings, (typeof groups)[number]> = {
  fundAddress: 'contact',
  fundPhone: 'contact',
  fundEmail: 'contact',
  domesticNoticeWorkingDays: 'notices',
  foreignNoticeWorkingDays: 'notices',
  representativeNoticeDays: 'notices',
  signatureRequired: 'notices',
  correctionHours: 'policies',
  premiumCorrectionWorkingDays: 'policies',
  shortestTermDays: 'policies',
  borderTermDays: 'policies',
  borderDaysPerYear: 'policies',
  abroadFileDay: 'policies',
  uninsuredNoticeDays: 'uninsured',
  sweepJumpCases: 'uninsured',
  sweepJumpPercent: 'uninsured',
  caseRestDays: 'uninsured',
  restoreWhenCoverStarts: 'uninsured',
  claimReportWorkingDays: 'claims',
  reserveReportMonths: 'claims',
  reserveReportDays: 'claims',
  claimsHistoryYears: 'claims',
  injuredAnswerDays: 'injured',
  injuredLongAnswerDays: 'injured',
  injuredRightYears: 'injured',
  inquirySendDays: 'injured',
  inquiryReplyDays: 'injured',
  liabilityRetentionYears: 'retention',
  passengerRetentionYears: 'retention',
  journalRetentionYears: 'retention',
  uploadRetentionDays: 'retention',
  marketLeastInsurers: 'market',
  marketDominancePercent: 'market',
  marketReleaseDays: 'market',
  lookupValidHours: 'mvr',
  mvrOutageHours: 'mvr',
  vehicleFeedDays: 'mvr',
  apiRequestsPerMinute: 'api',
};

export function SettingsForm({ settings }: { settings: Settings }): ReactNode {
  const t = useTranslations();
  const [isSaved, setSaved] = useState(false);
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
      <Columns>
        {groups.map((group) => (
          <Panel key={group} title={t(`settings.groups.${group}`)} help={t(`settings.help.${group}`)}>
            <Inputs names={Object.entries(groupOf).flatMap(([name, its]) => (its === group ? name : []))} />
          </Panel>
        ))}
      </Columns>
      {isSaved && <Alert severity="success">{t('form.saved')}</Alert>}
    </Form>
  );
}
