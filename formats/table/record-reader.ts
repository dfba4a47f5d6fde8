import { excerpt, Refusal, type ProblemParams } from '@/domain/refusal';
import { unmistakable } from './cells/numbers';
import { faultOf, type Habits } from './cells/read-cell';
import { cellText, type Cell, type Row } from './grid';
import type { Field } from './match-columns';
import type { RowProblem, TableRecord } from './types';

/** Turns rows into records, and surveys the table the first time that a cell needs it. */
export class RecordReader {
  private habits: Map<Field, Habits> | undefined;
  private readonly blank: TableRecord['values'];

  constructor(
    private readonly fields: Field[],
    private readonly width: number,
    private readonly survey: () => Promise<Map<Field, Habits>>,
  ) {
    this.blank = Object.fromEntries(fields.map(({ column }) => [column.name, null]));
  }

  async records(rows: Row[]): Promise<TableRecord[]> {
    const records = rows.map((row) => this.record(row));
    const problems = records.flatMap((record) => record.problems);
    if (!this.habits && problems.some(({ code }) => code === 'ambiguous-number' || code === 'month-first')) {
      this.habits = await this.survey();
      return this.records(rows);
    }
    const monthFirst = problems.find(({ code }) => code === 'month-first');
    if (!monthFirst) return records;
    const { row, column, code, params } = monthFirst;
    throw new Refusal('invalid', code, { ...params, row, column: column ?? '' });
  }

  /** The cells as text that reads the same in a file of any format, and without the other rows. */
  async texts(rows: Row[]): Promise<{ row: number; cells: string[] }[]> {
    if (!this.habits) await this.records(rows);
    return rows.map(({ row, cells }) => {
      const texts = Array.from({ length: this.width }, (_, index) => cellText(cells[index]));
      for (const field of this.fields) {
        if (field.index >= 0) texts[field.index] = this.text(field, cells[field.index] ?? '');
      }
      if (cells.length > this.width)
        texts.push([texts.pop(), ...cells.slice(this.width).map(cellText)].join('; '));
      return { row, cells: texts };
    });
  }

  private text(field: Field, cell: Cell): string {
    const reading = field.read(cell, this.habits?.get(field));
    const alone = field.read(cellText(cell));
    if (JSON.stringify(reading) === JSON.stringify(alone) || reading === null) return cellText(cell);
    if (typeof reading === 'string') return field.column.type === 'amount' ? unmistakable(reading) : reading;
    if ('value' in reading) return `${unmistakable(reading.value)} ${reading.currency}`;
    // Without its column, a mistyped day would refuse the whole file as month-first.
    return faultOf(alone) && faultOf(alone) !== 'month-first' ? cellText(cell) : '#VALUE!';
  }

  private record({ row, cells, written = this.width }: Row): TableRecord {
    const record: TableRecord = { row, values: { ...this.blank }, problems: [] };
    let marks: [Field, string][] | undefined;
    for (const field of this.fields) {
      const { name } = field.column;
      let cell = field.index < 0 ? undefined : cells[field.index];
      let reading = field.read(cell, this.habits?.get(field));
      if (reading === null && field.fixed !== undefined) reading = field.read((cell = field.fixed));

      if (reading === null || typeof reading === 'string') record.values[name] = reading;
      else if ('value' in reading) {
        record.values[name] = reading.value;
        (marks ??= []).push([field, reading.currency]);
      } else {
        record.problems.push(error(row, name, reading.fault, { value: excerpt(cellText(cell).trim()) }));
      }
    }
    for (const [field, mark] of marks ?? []) this.applyMark(record, field, mark);
    if (cells.length > this.width) {
      record.problems.push(
        error(row, null, 'more-cells-than-headers', { cells: cells.length, headers: this.width }),
      );
    }
    if (written < this.width) {
      const params = { cells: written, headers: this.width };
      record.problems.push({
        row,
        column: null,
        severity: 'warning',
        code: 'fewer-cells-than-headers',
        params,
      });
    }
    return record;
  }

  private applyMark({ row, values, problems }: TableRecord, { column }: Field, mark: string): void {
    const target = this.fields.find((field) => field.column.name === column.currencyColumn);
    if (!target || problems.some((problem) => problem.column === target.column.name)) return;
    const { name } = target.column;
    const currency = target.read(mark);
    if (typeof currency !== 'string')
      problems.push(error(row, name, 'unknown-choice', { value: excerpt(mark) }));
    else if ((values[name] ??= currency) !== currency) {
      problems.push(error(row, column.name, 'currency-disagrees', { mark, currency: values[name] }));
      values[column.name] = null;
    }
  }
}

function error(row: number, column: string | null, code: string, params: ProblemParams): RowProblem {
  return { row, column, severity: 'error', code, params };
}
