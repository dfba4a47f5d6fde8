import { getFormatter, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { summariseJournal } from '@/services/journal/summarise-journal';
import { read, titled } from '../../_lib/page';
import { Aside, ExactTime } from '../entry-parts';
import { Verifier } from './verifier';

export const generateMetadata = titled((messages) => messages.verification.title);

export default async function VerificationPage(): Promise<ReactNode> {
  const [t, format] = await Promise.all([getTranslations(), getFormatter()]);
  const { lastVerification, lastCheckpoint, lastStamp, unsealed, oldestUnsealedAt } =
    await read(summariseJournal);
  return (
    <>
      <PageHeader title={t('verification.title')} intro={t('verification.intro')} />
      <Columns>
        <Verifier stored={lastVerification} />
        <Panel title={t('verification.sealing')} help={t('verification.sealingHelp')}>
          <Facts>
            <Fact label={t('verification.unsealed')}>{format.number(unsealed)}</Fact>
            <Fact label={t('verification.oldest')}>
              {oldestUnsealedAt && <ExactTime at={oldestUnsealedAt} />}
            </Fact>
            <Fact label={t('verification.checkpoint')}>
              {lastCheckpoint && <ExactTime at={lastCheckpoint.at} />}
            </Fact>
            <Fact label={t('journal.position')}>{lastCheckpoint?.position}</Fact>
            <Fact label={t('verification.key')}>{lastCheckpoint && <code>{lastCheckpoint.keyId}</code>}</Fact>
          </Facts>
        </Panel>
      </Columns>
      <Panel title={t('verification.stamp')} help={t('verification.stampHelp')}>
        {lastStamp ? (
          <Facts>
            <Fact label={t('journal.at')}>
              <ExactTime at={lastStamp.at} />
            </Fact>
            <Fact label={t('verification.stampedTo')}>{lastStamp.position}</Fact>
            <Fact label={t('verification.authority')}>{lastStamp.authority}</Fact>
          </Facts>
        ) : (
          <Aside>{t('verification.noStamp')}</Aside>
        )}
      </Panel>
    </>
  );
}
