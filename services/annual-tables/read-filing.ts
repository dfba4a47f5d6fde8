import { z } from 'zod';
import { annualFigures } from '@/db/schema/annual-tables';
import { currencyOfYear, figuresOf, reportedYear, tablesIn, valuesOf } from '@/domain/annual-tables/filing';
import { annualTables, rowName } from '@/domain/annual-tables/rows';
import { numbered } from '@/domain/fields';
import { Refusal } from '@/domain/refusal';
import { yearOf } from '@/domain/time';
import { codeLabel } from '@/messages';
import { locales } from '@/messages/catalogue';
import { tableDownload, tableFormat } from '../files/download';
import { withOpenUploads } from '../history/timeline';
import { labelledColumns } from '../imports/columns';
import { defineUseCase } from '../use-case';
import { annualTablesFile } from './file';
import { filingHistory, findFiler, storedFigures } from './stored-filing';

const filing = z.object({ insurerCode: numbered('insurer-code'), year: reportedYear });

const AMOUNTS = ['amount', 'netAmount'];

/** An insurer's tables of a finished year, filed or not. */
export const readAnnualFiling = defineUseCase({
  event: 'read-annual-filing',
  permission: 'read-supervision',
  input: filing,
  async run(context, { insurerCode, year }) {
    if (year >= yearOf(context.today)) throw new Refusal('not-found');
    const insurer = await findFiler(context, insurerCode);
    const figures = await storedFigures(context.tx, insurer.id, year);
    context.journal.gave(annualFigures, figures, AMOUNTS);
    return {
      insurer,
      year,
      currency: currencyOfYear(year),
      tables: tablesIn(figures),
      values: valuesOf(figures),
      history: await withOpenUploads(context, await filingHistory(context.tx, figures)),
    };
  },
});

/** Every row by name, with what has been filed: a file to fill in or correct, and to upload. */
export const downloadAnnualFiling = defineUseCase({
  event: 'download-annual-filing',
  permission: 'read-supervision',
  input: filing.extend({ format: tableFormat, locale: z.enum(locales) }),
  async run(context, { insurerCode, year, format, locale }) {
    const insurer = await findFiler(context, insurerCode);
    const figures = await storedFigures(context.tx, insurer.id, year);
    context.journal.gave(annualFigures, figures, AMOUNTS);
    const rows = figuresOf(year, annualTables, valuesOf(figures)).map((figure) => [
      insurerCode,
      String(year),
      figure.tableCode,
      rowName(figure.tableCode, figure.rowCode, (list, code) => codeLabel(list, code, locale)),
      figure.amount,
      figure.netAmount,
      currencyOfYear(year),
    ]);
    const columns = labelledColumns(annualTablesFile, locale);
    return tableDownload(`annual-tables-${insurerCode}-${year}`, format, columns, [rows]);
  },
});
