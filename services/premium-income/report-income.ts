import { z } from 'zod';
import { integer } from '@/domain/fields';
import { type IncomeRow, incomeTotals } from '@/domain/premium-income';
import { tableDownload, tableFormat } from '../files/download';
import { type Context, defineUseCase } from '../use-case';
import { incomeOf, writtenAbroad, writtenAtHome } from './income-query';

const year = integer(1990, 2200);

async function incomeIn(
  { tx, actor: { insurerId }, journal }: Context,
  lastYear: number,
  earlierYears = 0,
): Promise<Record<'domestic' | 'abroad' | 'earlier', IncomeRow[]>> {
  const atHome = await incomeOf(tx, writtenAtHome, {
    insurerId,
    firstYear: lastYear - earlierYears,
    lastYear,
  });
  const income = {
    domestic: atHome.filter((row) => row.year === lastYear),
    earlier: atHome.filter((row) => row.year < lastYear),
    abroad: await incomeOf(tx, writtenAbroad, { insurerId, firstYear: lastYear, lastYear }),
  };
  journal.answered(income);
  return income;
}

export const reportPremiumIncome = defineUseCase({
  event: 'report-premium-income',
  permission: 'read-insurance',
  input: z.object({ year: year.orEmpty(), earlierYears: integer(0, 10).orEmpty() }),
  async run(context, input) {
    const reported = input.year ?? Number(context.today.slice(0, 4));
    const { domestic, abroad, earlier } = await incomeIn(context, reported, input.earlierYears ?? 0);
    return {
      year: reported,
      domestic: { rows: domestic, totals: incomeTotals(domestic) },
      abroad: { rows: abroad, totals: incomeTotals(abroad) },
      earlier,
    };
  },
});

const columns: Parameters<typeof tableDownload>[2] = [
  { name: 'year', type: 'integer' },
  { name: 'written', type: 'text' },
  { name: 'insurer_code', type: 'identifier' },
  { name: 'insurer_name', type: 'text' },
  { name: 'currency', type: 'identifier' },
  { name: 'income', type: 'amount' },
  { name: 'expense', type: 'amount' },
];

export const exportPremiumIncome = defineUseCase({
  event: 'export-premium-income',
  permission: 'read-insurance',
  input: z.object({ year, format: tableFormat }),
  async run(context, input) {
    const income = await incomeIn(context, input.year);
    const rows = (['domestic', 'abroad'] as const).flatMap((written) =>
      income[written].map((row) => [
        String(row.year),
        written,
        row.insurerCode,
        row.insurerName,
        row.currency,
        row.income,
        row.expense,
      ]),
    );
    return tableDownload(`premium-income-${input.year}`, input.format, columns, [rows]);
  },
});
