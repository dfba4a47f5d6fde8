import { addDays } from '@/domain/time';
import { inventEik } from '@/services/demo/invent';
import { timeCopy, timeImport, withSql, writeFileOf } from './loading';
import { type Bench, judge, type Result } from './measure';

const COLUMNS = ['reference', 'date', 'reserve_change', 'payment', 'currency'];

/** A claim is valued, paid in part, valued again and closed. */
const LIFE = ['250.00,', '-400.00,400.00', '-120.50,', '-729.50,702.15'];

const filedOn = (claim: number): string => addDays('2026-01-05', claim % 200);

function* claimLines(count: number): Iterable<string> {
  yield 'insurer_code,number,claim_type,damaged_object,event_date,filed_on,reserve\n';
  for (let claim = 0; claim < count; claim++)
    yield `91,C-${claim},casco,CB${claim}X,${filedOn(claim)},${filedOn(claim)},1000.00\n`;
}

/** `named` gives a claim as the file or as the table names it. A real file is in no order that suits an index. */
function* movementLines(claims: number, header: string, named: (claim: number) => string): Iterable<string> {
  yield `${header},${COLUMNS.join(',')}\n`;
  for (const [step, amounts] of LIFE.entries()) {
    for (let index = 0; index < claims; index++) {
      const claim = (index * 7919) % claims;
      yield `${named(claim)},M-${step},${addDays(filedOn(claim), 10 * step)},${amounts},EUR\n`;
    }
  }
}

export async function benchMovements(bench: Bench, count: number): Promise<Result> {
  const claims = count / LIFE.length;
  const insurer = `country,identification_code,name,insurer_code\nBG,${inventEik(91)},Пример,91\n`;
  await timeImport(bench, 'insurers', await writeFileOf(bench, [insurer]), 1);
  await timeImport(bench, 'claims', await writeFileOf(bench, claimLines(claims)), claims);

  const stored = await withSql(bench, (sql) => sql<{ id: string }[]>`select id from claims`);
  const byId = await writeFileOf(
    bench,
    movementLines(claims, 'claim_id', (claim) => stored[claim]?.id ?? ''),
  );
  const baseline = await timeCopy(bench, {
    table: 'claim_movements',
    columns: ['claim_id', ...COLUMNS],
    file: byId,
  });
  const file = await writeFileOf(
    bench,
    movementLines(claims, 'insurer_code,claim_number', (claim) => `91,C-${claim}`),
  );
  const imported = await timeImport(bench, 'claim-movements', file, count);
  return judge(`import ${count.toLocaleString('en')} movements`, imported, baseline, 6);
}
