import { database } from '@/db/connection';
import { abroadFilings } from '@/db/schema/policies-abroad';
import { addMonths, type Month, monthOf } from '@/domain/months';
import type { Caller } from '@/domain/permissions';
import { addDays, type Day } from '@/domain/time';
import { atTime } from '../clock';
import { declareEmptyMonth } from '../policies-abroad/declare-empty-month';
import { listAbroadFilings } from '../policies-abroad/list-filings';
import { operator } from '../use-case';
import { loadTable, type Row } from './load-table';
import { sendTable } from './send-table';

function rowsOf(code: string, month: Month): Row[] {
  const [country, currency, usualPremium] = code === '91' ? ['GR', 'EUR', 180] : ['RO', 'RON', 1100];
  const numberOf = (serial: number): string => `${country}-${month.replace('-', '')}-${100 + serial}`;
  const common = { insurer_code: code, month, currency };
  const policies = Array.from({ length: 6 + (Number(month.slice(5)) % 5) }, (_, serial) => {
    const day = addDays(`${month}-28`, -serial);
    return {
      ...common,
      number: numberOf(serial),
      kind: 1,
      host_country: country,
      concluded_on: day,
      starts_on: addDays(day, 1),
      ends_on: addDays(day, 365),
      premium: `${usualPremium + serial * 17}.50`,
    };
  });
  return [
    ...policies,
    { ...common, number: numberOf(3), corrected_on: `${month}-28`, premium_correction: '-24.00' },
  ];
}

/** Most months came in time. One was late, one was empty, and the latest are still awaited. */
export async function loadDemoPoliciesAbroad(insurer: Caller, today: Day): Promise<void> {
  if ((await database().$count(abroadFilings)) > 0) return;
  const caller = operator('command');
  const monthsAgo = (count: number): Month => addMonths(monthOf(today), -count);
  const { filings } = await listAbroadFilings(caller, {});
  for (const { insurerCode, month, dueOn } of filings) {
    if (month >= monthsAgo(insurerCode === '91' ? 1 : 2)) continue;
    const sentOn = addDays(dueOn, insurerCode === '91' && month === monthsAgo(5) ? 6 : -3);
    await atTime(`${sentOn}T09:00Z`, async () => {
      if (insurerCode === '92' && month === monthsAgo(4))
        await declareEmptyMonth(caller, { insurerCode, month });
      else if (insurerCode === '91')
        await sendTable(insurer, 'policies-abroad', month, rowsOf(insurerCode, month));
      else await loadTable('policies-abroad', rowsOf(insurerCode, month));
    });
  }
}
