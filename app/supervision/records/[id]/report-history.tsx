import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { hrefWith, type Query } from '@/components/list/query';
import { Panel } from '@/components/panel';
import { changeMarks } from '@/components/timeline';
import { Code, When } from '@/components/value';
import type { Option } from '@/components/wording';
import type { ChangedLine } from '@/domain/market/records';
import { formatDay, inSofia } from '@/domain/time';
import type { ReportedChange } from '@/services/market/show-record';
import { insurerName } from '../record-columns';
import { LineLabel, LineValue, Muted } from './line-value';

interface Props {
  history: ReportedChange[];
  insurers: Option[];
  query: Query;
}

const plainList = { listStyle: 'none', m: 0, p: 0, display: 'grid', overflowWrap: 'anywhere' } as const;

/** The first second at which a version was known, as a person would type it. */
function secondAfter(at: Date): string {
  const after = inSofia(at).add({ seconds: 1 });
  return `${formatDay(after.toPlainDate().toString())} ${after.toPlainTime().toString({ smallestUnit: 'second' })}`;
}

export function ReportHistory({ history, insurers, query }: Props): ReactNode {
  const t = useTranslations('reportedRecords');
  return (
    <Panel title={t('history')}>
      <Box component="ol" sx={{ ...plainList, gap: 2 }}>
        {history.map(({ at, report, outcome, changes }, index) => {
          const name = t('report', { number: String(report.number) });
          const list = <ChangedLines changes={changes} insurers={insurers} />;
          return (
            <Box component="li" key={report.number} sx={{ pl: 2, borderLeft: 3, borderColor: 'divider' }}>
              <Typography variant="h3">
                <When value={at} /> · {t(outcome)}
              </Typography>
              <Typography variant="body2" sx={{ color: 'text.secondary' }}>
                {report.id ? <Link href={`/supervision/reports/${report.id}`}>{name}</Link> : name} ·{' '}
                <Code list="itemisedKind" code={report.kind} /> {report.quarter} ·{' '}
                {insurerName(insurers, report.insurerId)}
                {index > 0 && (
                  <>
                    {' · '}
                    <Link href={hrefWith(query, { knownAt: secondAfter(at) })}>{t('asKnownThen')}</Link>
                  </>
                )}
              </Typography>
              {outcome === 'added' ? (
                <details>
                  <summary>{t('showValues')}</summary>
                  {list}
                </details>
              ) : (
                list
              )}
            </Box>
          );
        })}
      </Box>
    </Panel>
  );
}

function ChangedLines({ changes, insurers }: { changes: ChangedLine[]; insurers: Option[] }): ReactNode {
  const t = useTranslations('reportedRecords');
  return (
    <Box component="ul" sx={{ ...plainList, gap: 0.25, ...changeMarks }}>
      {changes.map((line, index) => {
        const Mark = line.isRemoved ? 'del' : 'ins';
        return (
          <li key={index}>
            <Muted>
              {line.subClaim && `${t('subClaim', { identifier: line.subClaim })} › `}
              <LineLabel line={line} />
              {line.day && `, ${formatDay(line.day)}`}:
            </Muted>{' '}
            <Mark>
              <LineValue line={line} />
              {line.holder && ` (${insurerName(insurers, line.holder)})`}
            </Mark>
          </li>
        );
      })}
    </Box>
  );
}
