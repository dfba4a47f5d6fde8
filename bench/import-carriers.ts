import { addDays } from '@/domain/time';
import { cycle, inventEik } from '@/services/demo/invent';
import { emptyTable, timeCopy, timeImport, writeFileOf } from './loading';
import { type Bench, judge, type Result } from './measure';

const COLUMNS = ['eik', 'name', 'licence_number', 'licence_kind', 'valid_from', 'valid_to', 'address'];

function* carrierLines(count: number): Iterable<string> {
  yield `${COLUMNS.join(',')}\n`;
  for (let index = 0; index < count; index++) {
    // A real file is in no order that suits an index.
    const serial = (index * 7919) % 1_000_000;
    const from = addDays('2016-01-01', serial % 3650);
    const name = `${cycle(['Пример', 'Образец', 'Макет', 'Еталон', 'Скица'], serial)} Транс ${serial} ООД`;
    const kind = cycle(['community', 'national', 'taxi'], serial);
    yield `${inventEik(serial)},${name},Д-${index},${kind},${from},${addDays(from, 3652)},"ул. Автогарска ${serial % 200}, ет. 2"\n`;
  }
}

export async function benchCarriers(bench: Bench, count: number): Promise<Result> {
  await emptyTable(bench, 'carriers');
  const file = await writeFileOf(bench, carrierLines(count));
  const baseline = await timeCopy(bench, { table: 'carriers', columns: COLUMNS, file });
  return judge(
    `import ${count.toLocaleString('en')} carriers`,
    await timeImport(bench, 'carriers', file, count),
    baseline,
    4,
  );
}
