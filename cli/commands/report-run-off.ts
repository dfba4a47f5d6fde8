import type { RunOff, Standing } from '@/domain/run-off/run-off';
import { reportRunOff } from '@/services/run-off/report-run-off';
import { operator } from '@/services/use-case';
import { defineCommand, UsageError } from '../command';
import { openDatabase } from '../database';
import { columns } from '../output';

function asText({ currency, factors, accidentYears, ...total }: RunOff): string {
  const triangle = columns([
    ['Accident year', '1', ...factors.map((_, index) => String(index + 2))],
    ...accidentYears.map(({ year, paid }) => [String(year), ...paid]),
    ['Factor', '', ...factors.map((factor) => factor ?? '-')],
  ]);
  const line = (name: string, { latest, reserve, caseReserves, ibnr, difference }: Standing): string[] => [
    name,
    latest,
    reserve,
    caseReserves,
    ibnr ?? '-',
    difference,
  ];
  const reserves = columns([
    ['Accident year', 'Paid', 'Chain-ladder reserve', 'Case reserves', 'Declared IBNR', 'Difference'],
    ...accidentYears.map((row) => line(String(row.year), row)),
    line('Total', total),
  ]);
  return `Cumulative payments in ${currency}, by year of development:\n${triangle}\n\n${reserves}`;
}

export const command = defineCommand({
  options: {
    insurer: { help: 'The insurer’s two-digit code', value: 'CODE', required: true },
    year: { help: 'The report is as at the end of this year', value: 'YEAR', required: true },
  },
  async run({ options: { insurer, year } }) {
    if (!/^\d{4}$/.test(year)) throw new UsageError(`--year takes four digits, not "${year}".`);
    await openDatabase();
    const { main, otherCurrencies } = await reportRunOff(operator('command'), { insurerCode: insurer, year });
    const isEmpty = main.accidentYears.length === 0 && main.ibnr === null;
    return {
      text: isEmpty
        ? `No liability claims by the end of ${year}.`
        : [main, ...otherCurrencies].map(asText).join('\n\n'),
      json: { insurerCode: insurer, year: Number(year), ...main, otherCurrencies },
    };
  },
});
