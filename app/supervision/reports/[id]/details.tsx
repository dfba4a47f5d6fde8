import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import { Fact, Facts } from '@/components/facts';
import { Panel } from '@/components/panel';
import { Code, When } from '@/components/value';
import type { ReceiptView } from '@/services/itemised/read-reports';

export function Details({ receipt, isSender }: { receipt: ReceiptView; isSender: boolean }): ReactNode {
  const t = useTranslations('itemised');
  const { id, state, file, insurerCode, insurerName, kind, quarter, call } = receipt;
  const address = `/supervision/reports/${id}`;
  const hasOriginal = state === 'accepted' || (isSender && !receipt.erasedAt);
  const downloads = Object.entries({ xlsx: 'Excel', csv: 'CSV' }).map(([format, name]) => (
    <DownloadButton key={format} href={`${address}/receipt?format=${format}`}>
      {t('download', { format: name })}
    </DownloadButton>
  ));
  return (
    <Panel title={t('receipt')} actions={state !== 'checking' && <div>{downloads}</div>}>
      <Facts>
        <Fact field="insurerName">{insurerCode && `${insurerCode} · ${insurerName}`}</Fact>
        <Fact field="kind">
          <Code list="itemisedKind" code={kind} />
        </Fact>
        {quarter && <Fact field="quarter">{quarter}</Fact>}
        {call && (
          <Fact label={t('answers')}>
            <Link href="/supervision/calls">№ {call}</Link>
          </Fact>
        )}
        <Fact field="fileName">
          {hasOriginal ? (
            <Link component="a" href={`${address}/original`}>
              {file.name}
            </Link>
          ) : (
            file.name
          )}
        </Fact>
        <Fact field="sha256">
          <small>{file.sha256}</small>
        </Fact>
        <Fact field="sender">{receipt.sender}</Fact>
        <Fact field="submittedAt">
          <When value={receipt.receivedAt} />
        </Fact>
        <Fact label={t('checkedAt')}>
          <When value={receipt.checkedAt} />
        </Fact>
      </Facts>
    </Panel>
  );
}
