import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { Panel } from '@/components/panel';
import { Code, Status, When } from '@/components/value';
import type { Link } from '@/services/mvr/link';

export function LinkPanel({ link }: { link: Link }): ReactNode {
  const t = useTranslations('vehicleLookups');
  return (
    <Panel title={t('link')}>
      <Facts>
        <Fact field="state">
          <Status
            list="linkState"
            code={link.state}
            tones={{ working: 'good', failing: 'warning', outage: 'bad' }}
          />
        </Fact>
        <Fact label={t('answeredAt')}>
          <When value={link.answeredAt} />
        </Fact>
        {link.failedAt && (
          <Fact label={t('failedAt')}>
            <When value={link.failedAt} /> · <Code list="linkFailure" code={link.failure} />
          </Fact>
        )}
        {link.failingSince && (
          <>
            <Fact label={t('failingSince')}>
              <When value={link.failingSince} />
            </Fact>
            <Fact label={t('ownDataFrom')}>
              <When value={link.ownDataFrom} />
            </Fact>
          </>
        )}
      </Facts>
    </Panel>
  );
}
