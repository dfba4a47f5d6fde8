import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { messages } from '@/messages';
import { problems as startupProblems } from '@/messages/startup';

/** Shows `{limit, number}` and its kin as `‹limit›`. */
function withBareValues(message: string): string {
  const simpler = message.replace(/\{([^{},]*)[^{}]*\}/g, '‹$1›');
  return simpler === message ? message : withBareValues(simpler);
}

export function ErrorCodes(): ReactNode {
  const t = useTranslations('apiReference');
  const rows = Object.entries(messages[useLocale()].problems)
    .filter(([code]) => !(code in startupProblems))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return (
    <Panel title={t('errorCodes')} help={t('errorCodesHelp')}>
      <details>
        <summary>{t('showCodes', { count: rows.length })}</summary>
        <DataTable
          label={t('errorCodes')}
          rows={rows}
          empty={null}
          columns={[
            { field: 'code', label: t('code'), cell: ([code]) => <code>{code}</code> },
            { field: 'meaning', label: t('meaning'), cell: ([, message]) => withBareValues(message) },
          ]}
        />
      </details>
    </Panel>
  );
}
