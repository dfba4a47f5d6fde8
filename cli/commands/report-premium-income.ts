import { reportPremiumIncome } from '@/services/premium-income/report-income';
import { operator } from '@/services/use-case';
import { defineCommand, UsageError } from '../command';
import { openDatabase } from '../database';
import { columns } from '../output';

export const command = defineCommand({
  options: { year: { help: 'The calendar year, in Sofia time', value: 'YEAR', required: true } },
  async run({ options: { year } }) {
    if (!/^\d{4}$/.test(year)) throw new UsageError(`--year takes four digits, not "${year}".`);
    await openDatabase();
    const { domestic } = await reportPremiumIncome(operator('command'), { year });
    const rows = domestic.rows.map(({ insurerCode, currency, income, expense }) => ({
      insurerCode,
      currency,
      income,
      expense,
    }));
    const table = columns([
      ['Insurer', 'Currency', 'Income', 'Expense'],
      ...rows.map((row) => Object.values(row)),
    ]);
    return { text: rows.length > 0 ? table : `No premiums or corrections in ${year}.`, json: rows };
  },
});
