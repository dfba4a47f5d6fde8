import { rm } from 'node:fs/promises';
import { addDays } from '@/domain/time';
import { inventEik } from '@/services/demo/invent';
import { emptyTable, timeImport, withSql, writeFileOf } from './loading';
import { type Bench, judge, type Result, type runCommand } from './measure';

const CONTRACTS_PER_CLAIM = 20;

const days = Array.from({ length: 80 }, (_, index) => addDays('2026-01-01', index));

const dayOf = (serial: number): string => days[serial % days.length] ?? '';

const numberOf = (serial: number): string => `BG/89/126${String(serial).padStart(9, '0')}`;

function contract(serial: number): string {
  const [day, amount] = [dayOf(serial), `${150 + (serial % 300)}.40`];
  return `<contract id="${numberOf(serial)}" concludedOn="${day}" mass="${900 + (serial % 2000)}" keeperBirthYear="${1950 + (serial % 55)}">
  <status value="live"/><anniversary value="${day.slice(5)}"/><vehicleCategory value="car"/><modeOfUse value="general"/>
  <keeperPostcode value="${1000 + (serial % 8000)}"/><grouping value="individual"/><bonusMalus value="B${serial % 9}"/>
  <premium amount="${amount}" currency="EUR"/><paymentFrequency value="yearly"/>
  <premiumPaid on="${day}" amount="${amount}" currency="EUR"/>
</contract>\n`;
}

function claim(serial: number): string {
  return `<claim id="Щ-${serial}" contract="${numberOf(serial)}" eventDate="${dayOf(serial)}" country="BG">
  <subClaim id="1" kind="vehicle" vehicleCountry="BG" vehicleCategory="car" citizenship="YYY">
    <status value="open"/><reserve from="2026-03-25" amount="900" currency="EUR"/>
    <payment on="2026-03-30" amount="412.50" currency="EUR"/>
  </subClaim>
</claim>\n`;
}

/** A real file is in no order that suits an index. */
function* reportLines(contracts: number): Iterable<string> {
  const shuffled = (index: number): number => (index * 7919) % contracts;
  yield '<regularReport insurer="89" quarter="2026Q1">\n';
  for (let index = 0; index < contracts; index++) yield contract(shuffled(index));
  for (let index = 0; index < contracts; index += CONTRACTS_PER_CLAIM) yield claim(shuffled(index));
  yield '</regularReport>\n';
}

async function timeIntake(bench: Bench, contracts: number): ReturnType<typeof runCommand> {
  const file = await writeFileOf(bench, reportLines(contracts));
  await withSql(bench, (sql) => sql`checkpoint`);
  const taken = await timeImport(bench, 'itemised', file, contracts + contracts / CONTRACTS_PER_CLAIM);
  await emptyTable(bench, 'itemised_reports, itemised_records, itemised_identifiers');
  await rm(file);
  return taken;
}

/** Ten times the contracts may take twelve times as long. The smaller report is its own baseline. */
export async function benchItemised(bench: Bench, contracts: number): Promise<Result[]> {
  const insurer = `country,identification_code,name,insurer_code\nBG,${inventEik(89)},Образец,89\n`;
  await timeImport(bench, 'insurers', await writeFileOf(bench, [insurer]), 1);
  const smaller = await timeIntake(bench, contracts);
  const larger = await timeIntake(bench, contracts * 10);
  const work = (count: number): string => `take in ${count.toLocaleString('en')} contracts`;
  return [
    judge(work(contracts), smaller, smaller.seconds, 1),
    judge(work(contracts * 10), larger, smaller.seconds, 12),
  ];
}
