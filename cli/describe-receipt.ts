import { describeProblem } from '@/messages';
import type { Locale } from '@/messages/catalogue';
import type { Verdict } from '@/services/itemised/check-report';

/** A receipt in the shape of every import's report: a line is a `row`, and a deleted record is `ended`. */
export function describeReceipt(
  { state, counts, errors, errorCount, repeatOf }: Verdict,
  dryRun: boolean,
  locale: Locale,
): { text: string; json: object; refused: boolean } {
  const sum = (outcome: 'added' | 'changed' | 'unchanged' | 'deleted'): number =>
    counts ? counts.contract[outcome] + counts.claim[outcome] : 0;
  const totals = {
    added: sum('added'),
    changed: sum('changed'),
    unchanged: sum('unchanged'),
    ended: sum('deleted'),
  };
  const refused = errors.map((error) => {
    const { line: row, record, rule, code } = error;
    return { row, column: null, record, rule, code, message: describeProblem(error, locale) };
  });
  const unlisted = errorCount - errors.length;
  const verdict = repeatOf ? 'Already accepted' : dryRun ? 'Dry run' : 'Accepted';
  const lines = [
    ...refused.map(
      ({ row, record, rule, message }) =>
        `${[`Line ${row}`, record, `rule ${rule}`].filter(Boolean).join(', ')}: ${message}`,
    ),
    ...(unlisted > 0 ? [`${unlisted} more errors are not listed.`] : []),
    state === 'refused'
      ? 'The report is refused. Nothing was applied.'
      : `${verdict}: ${totals.added} added, ${totals.changed} changed, ${totals.unchanged} unchanged, ${totals.ended} deleted.`,
  ];
  const json = { ...totals, warnings: [], refused, ...(unlisted > 0 && { unlisted }) };
  return { text: lines.join('\n'), json, refused: state === 'refused' };
}
