import { type SQL, sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import type { ImportCounts, ImportProblem } from '@/domain/imports';
import { describeProblem } from '@/messages';
import type { Locale } from '@/messages/catalogue';

/** A report lists this many warnings and this many errors, and counts the rest. */
const LISTED = 50_000;

export interface ImportReport {
  added: number;
  changed: number;
  unchanged: number;
  ended: number;
  warnings: ImportProblem[];
  refused: ImportProblem[];
  unlisted: number;
}

/** `problems` is a table or a subquery with the columns of `import_problems`. */
export async function readReport(
  db: Database,
  problems: SQL,
  counts: ImportCounts | null,
): Promise<ImportReport> {
  const list = (severity: string): Promise<(ImportProblem & { total: number })[]> =>
    query(
      db,
      sql`select "row", "column", severity, code, params, count(*) over ()::int as total from ${problems} found
          where severity = ${severity} order by "row", "column" limit ${LISTED}`,
    );
  const [warnings, refused] = [await list('warning'), await list('error')];
  const unlisted = [warnings, refused].reduce(
    (sum, listed) => sum + (listed[0]?.total ?? 0) - listed.length,
    0,
  );
  const { added = 0, changed = 0, unchanged = 0, ended = 0 } = counts ?? {};
  return { added, changed, unchanged, ended, warnings, refused, unlisted };
}

interface WordedProblem {
  row: number | null;
  column: string | null;
  code: string;
  message: string;
}

export type WordedReport = Omit<ImportReport, 'warnings' | 'refused' | 'unlisted'> & {
  warnings: WordedProblem[];
  refused: WordedProblem[];
  unlisted?: number;
};

/** The report that the command and the API give. */
export function wordReport(report: ImportReport, locale: Locale): WordedReport {
  const word = (problem: ImportProblem): WordedProblem => ({
    row: problem.row || null,
    column: problem.column,
    code: problem.code,
    message: describeProblem(problem, locale),
  });
  const { added, changed, unchanged, ended, warnings, refused, unlisted } = report;
  const problems = { warnings: warnings.map(word), refused: refused.map(word) };
  return { added, changed, unchanged, ended, ...problems, ...(unlisted > 0 && { unlisted }) };
}
