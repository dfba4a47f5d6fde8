'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { PublicLookup } from '@/components/form/public-lookup';
import { Panel } from '@/components/panel';
import type { Extract } from '@/domain/claims-history';
import { formatDay } from '@/domain/format-day';
import type { demoCertificateCodes } from '@/services/demo/claims-history';
import { checkCertificateAction } from '../actions';
import { Days, HistoryTables } from '../history-tables';

function Genuine({ extract }: { extract: Extract }): ReactNode {
  const t = useTranslations();
  return (
    <>
      <Panel title={t('claimsHistory.genuine')} help={t('claimsHistory.genuineHelp')}>
        <Facts>
          <Fact label={t('claimsHistoryPaper.issuedOn')}>{formatDay(extract.period.to)}</Fact>
          <Fact label={t('claimsHistoryPaper.period')}>
            <Days {...extract.period} />
          </Fact>
          <Fact label={t('claimsHistory.initials')}>{extract.initials}</Fact>
          <Fact label={t('claimsHistory.idEnding')}>…{extract.idEnding}</Fact>
          <Fact label={t('claimsHistory.vehicleEnding')}>…{extract.vehicleEnding}</Fact>
        </Facts>
      </Panel>
      <HistoryTables {...extract} />
    </>
  );
}

export function CertificateCheck({ samples }: { samples?: typeof demoCertificateCodes }): ReactNode {
  const t = useTranslations();
  return (
    <PublicLookup
      action={checkCertificateAction}
      inputs={[{ name: 'certificateCode', help: t('claimsHistory.codeHelp') }]}
      submitLabel={t('claimsHistory.checkSubmit')}
      note={t('lookup.journalled')}
      answer={(extract) => <Genuine extract={extract} />}
      samples={
        samples &&
        (['genuine', 'forged'] as const).map((story) => ({
          label: t(`claimsHistory.sample.${story}`),
          caption: samples[story],
          values: { certificateCode: samples[story] },
        }))
      }
    />
  );
}
