import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Link from '@mui/material/Link';
import { getFormatter, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { summariseJournal } from '@/services/journal/summarise-journal';
import { read, titled } from '../../_lib/page';
import { Aside, ExactTime } from '../entry-parts';
import { VerifyButton } from './verify-button';

export const generateMetadata = titled((messages) => messages.verification.title);

export default async function VerificationPage(): Promise<ReactNode> {
  const [t, format] = await Promise.all([getTranslations(), getFormatter()]);
  const { lastVerification: last, lastCheckpoint, unsealed, oldestUnsealedAt } = await read(summariseJournal);
  const fault = last?.fault;
  const badEntry = fault?.entryId && t('journal.entryNumber', { id: String(fault.entryId) });
  const isGone = fault?.kind === 'entry-missing' || fault?.kind === 'chain-cut';
  return (
    <>
      <PageHeader title={t('verification.title')} intro={t('verification.intro')} />
      <VerifyButton />
      <Columns>
        <Panel title={t('verification.last')}>
          {last ? (
            <>
              <Alert severity={fault ? 'error' : 'success'} sx={{ mb: 2 }}>
                <AlertTitle sx={{ mb: 0 }}>
                  {t(fault ? 'verification.broken' : 'verification.intact')}
                </AlertTitle>
                {fault && <Code list="journalFault" code={fault.kind} />}
              </Alert>
              <Facts>
                <Fact label={t('journal.at')}>
                  <ExactTime at={last.at} />
                </Fact>
                <Fact label={t('verification.checked')}>{format.number(last.checked)}</Fact>
                {fault && (
                  <>
                    <Fact label={t('verification.firstBad')}>
                      {badEntry && !isGone ? (
                        <Link href={`/journal/${fault.entryId}`}>{badEntry}</Link>
                      ) : (
                        badEntry
                      )}
                    </Fact>
                    <Fact label={t('journal.position')}>{fault.position}</Fact>
                  </>
                )}
              </Facts>
            </>
          ) : (
            <Aside>{t('verification.never')}</Aside>
          )}
        </Panel>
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
          </Facts>
        </Panel>
      </Columns>
    </>
  );
}
