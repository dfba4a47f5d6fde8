import { z } from 'zod';
import { checkFiling } from '@/domain/annual-tables/check-filing';
import { fieldOf, figuresOf, filingSchema, reportedYear, tablesIn } from '@/domain/annual-tables/filing';
import { annualTables } from '@/domain/annual-tables/rows';
import { numbered, parseOrRefuse } from '@/domain/fields';
import { changeReason, type TimelineEntry } from '@/domain/history';
import { Refusal } from '@/domain/refusal';
import { yearOf } from '@/domain/time';
import { replacedMeanwhile } from '../history/save-record';
import { importRows } from '../imports/import-rows';
import { lockTables } from '../imports/write-plan';
import { defineUseCase } from '../use-case';
import { annualTablesFile } from './file';
import { filingHistory, findFiler, storedFigures } from './stored-filing';

function refuseIfReplaced(history: TimelineEntry[], seen: number): void {
  const unseen = history.filter(({ version }) => version > seen);
  if (!unseen[0]) return;
  const changes = unseen.flatMap(({ fields }) => fields);
  throw replacedMeanwhile(unseen[0].author, changes);
}

/** The form. A table that is left blank, and was never filed, can be filed later. */
export const saveAnnualFiling = defineUseCase({
  event: 'save-annual-filing',
  permission: 'report-to-supervisor',
  input: z.object({
    insurerCode: numbered('insurer-code'),
    year: reportedYear,
    values: z.record(z.string(), z.unknown()),
    reason: changeReason.orEmpty(),
    /** The version that the author saw, or 0 if there was none. */
    replaces: z.number().int(),
  }),
  condition: ({ insurerCode, year, replaces }) => ({ insurerCode, year, replaces }),
  async run(context, { insurerCode, year, values, reason, replaces }) {
    const { tx, today } = context;
    if (year >= yearOf(today)) throw new Refusal('invalid', 'year-not-over');
    const insurer = await findFiler(context, insurerCode);
    const typed = figuresOf(year, annualTables, parseOrRefuse(filingSchema(year).strict(), values));
    await lockTables({ tx, kind: annualTablesFile });
    const stored = await storedFigures(tx, insurer.id, year);
    refuseIfReplaced(await filingHistory(tx, stored), replaces);

    const tables = tablesIn([...stored, ...typed.filter(({ amount, netAmount }) => amount ?? netAmount)]);
    if (tables.length === 0) throw new Refusal('invalid', 'no-table-filled');
    const figures = typed.filter(({ tableCode }) => tables.includes(tableCode));
    // The import checks them too, but could not point at the form's cells.
    const errors = checkFiling(year, figures).map(({ cell, ...error }) => ({
      ...error,
      field: fieldOf(cell),
    }));
    if (errors.length > 0) throw new Refusal('invalid', 'invalid', {}, errors);
    const rows = figures.map((figure) => ({ insurerCode, year, ...figure }));
    await importRows(context, annualTablesFile, rows, { reason });
  },
});
