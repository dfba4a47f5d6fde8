'use client';

import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Link from '@mui/material/Link';
import { useRouter } from 'next/navigation';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Fact, Facts } from '@/components/facts';
import { Form } from '@/components/form/form';
import { Panel } from '@/components/panel';
import { Code } from '@/components/value';
import type { Fault, Gap, Verdict } from '@/domain/journal';
import { record } from '@/domain/record';
import { formatTime } from '@/domain/time';
import { verifyJournalAction } from '../actions';
import { Aside, ExactTime } from '../entry-parts';

const noFields = record({});

function FaultFacts({ kind, entryId, position }: Fault): ReactNode {
  const t = useTranslations();
  const name = entryId && t('journal.entryNumber', { id: String(entryId) });
  const isGone = kind === 'entry-missing' || kind === 'chain-cut';
  return (
    <>
      <Fact label={t('verification.firstBad')}>
        {name && !isGone ? <Link href={`/journal/${entryId}`}>{name}</Link> : name}
      </Fact>
      <Fact label={t('journal.position')}>{position}</Fact>
    </>
  );
}

function gapValues({ first, last, after, until }: Gap): Record<string, string | number> {
  const times = { after: after ? formatTime(after, 'second') : '…', until: formatTime(until, 'second') };
  return { first: String(first), last: String(last), ...times };
}

function Result({ at, checked, fault, missing, losses, stamps, withFile }: Verdict): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  return (
    <>
      <Alert severity={fault ? 'error' : 'success'}>
        <AlertTitle sx={{ mb: 0 }}>{t(fault ? 'verification.broken' : 'verification.intact')}</AlertTitle>
        {fault && <Code list="journalFault" code={fault.kind} />}
      </Alert>
      {missing && <Alert severity="warning">{t('verification.missing', gapValues(missing))}</Alert>}
      {losses.map((loss) => (
        <Alert key={loss.first} severity="warning">
          {t('verification.lost', { ...gapValues(loss), accepted: formatTime(loss.acceptedAt) })}
        </Alert>
      ))}
      {!withFile && !fault && <Alert severity="info">{t('verification.withoutFile')}</Alert>}
      {stamps.unchecked > 0 && (
        <Alert severity="warning">{t('verification.stampsUnchecked', { count: stamps.unchecked })}</Alert>
      )}
      <Facts>
        <Fact label={t('journal.at')}>
          <ExactTime at={at} />
        </Fact>
        <Fact label={t('verification.checked')}>{format.number(checked)}</Fact>
        <Fact label={t('verification.stampsChecked')}>{format.number(stamps.checked)}</Fact>
        {fault && <FaultFacts {...fault} />}
      </Facts>
    </>
  );
}

/** A fresh verdict is shown as it was computed. Read back from the database, it could be a forger's. */
export function Verifier({ stored }: { stored: Verdict | null }): ReactNode {
  const t = useTranslations('verification');
  const router = useRouter();
  const [fresh, setFresh] = useState<Verdict>();
  const verdict = fresh ?? stored;

  function show(result: Verdict): void {
    setFresh(result);
    router.refresh();
  }

  return (
    <Panel title={t('last')}>
      <Form schema={noFields} submit={() => verifyJournalAction({})} onDone={show} submitLabel={t('verify')}>
        {verdict ? <Result {...verdict} /> : <Aside>{t('never')}</Aside>}
      </Form>
    </Panel>
  );
}
