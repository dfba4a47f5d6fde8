import type { WordedReport } from '@/services/imports/report';

export function describeImport(
  { warnings, refused, unlisted, added, changed, unchanged, ended }: WordedReport,
  verdict: string,
): string {
  const lines = (label: string, problems: WordedReport['refused']): string[] =>
    problems.map(
      ({ row, column, message }) =>
        `${[label, row && `row ${row}`, column].filter(Boolean).join(', ')}: ${message}`,
    );
  return [
    ...lines('Warning', warnings),
    ...lines('Refused', refused),
    ...(unlisted ? [`${unlisted} more problems are not listed.`] : []),
    `${verdict}: ${added} added, ${changed} changed, ${unchanged} unchanged, ${ended} ended.`,
  ].join('\n');
}
