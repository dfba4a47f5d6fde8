'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { PublicLookup } from '@/components/form/public-lookup';
import { Panel } from '@/components/panel';
import { PostDownload } from '@/components/post-download';
import { useWording } from '@/components/wording';
import type { Certificate } from '@/domain/claims-history';
import { idTypes } from '@/domain/identifiers';
import type { DemoLookup } from '@/services/demo/bonus-malus';
import { useOwnerSamples } from '../bonus-malus/samples';
import { issueCertificateAction } from './actions';
import { Days, HistoryTables } from './history-tables';

function Issued({ certificate }: { certificate: Certificate }): ReactNode {
  const t = useTranslations();
  const { id, code, period, policyholder, vehicle } = certificate;
  const download = (
    <PostDownload action="/claims-history/pdf" values={{ id }} variant="contained">
      {t('claimsHistory.download')}
    </PostDownload>
  );
  return (
    <>
      <Panel title={t('claimsHistory.ready')} help={t('claimsHistory.readyHelp')} actions={download}>
        <Facts>
          <Fact field="certificateCode">{code}</Fact>
          <Fact label={t('claimsHistoryPaper.period')}>
            <Days {...period} />
          </Fact>
          <Fact label={t('claimsHistoryPaper.policyholder')}>{policyholder.name}</Fact>
          <Fact field="plate">{vehicle.plate}</Fact>
          <Fact field="vin">{vehicle.vin}</Fact>
        </Facts>
      </Panel>
      <HistoryTables {...certificate} />
    </>
  );
}

export function CertificateRequest({ samples }: { samples: readonly DemoLookup[] }): ReactNode {
  const t = useTranslations();
  const wording = useWording();
  return (
    <PublicLookup
      action={issueCertificateAction}
      inputs={[
        {
          name: 'idType',
          options: idTypes.map((value) => ({ value, label: wording.code('idType', value) })),
        },
        { name: 'id', help: t('claimsHistory.idHelp') },
        { name: 'plate', help: t('lookup.plateHelp') },
        { name: 'policyNumber', help: t('claimsHistory.policyHelp') },
      ]}
      submitLabel={t('claimsHistory.submit')}
      note={t('claimsHistory.journalled')}
      answer={(certificate) => <Issued certificate={certificate} />}
      samples={useOwnerSamples(samples)}
    />
  );
}
