import { excerpt, type ProblemParams } from '@/domain/refusal';
import { cellReader, type CellReader } from './cells/read-cell';
import { cellText, isFilled, type Row } from './grid';
import { headerText, type Recogniser } from './header';
import type { Column, Layout, ReadOptions, RowProblem } from './types';

/** A column that the records will have, and where its values come from. */
export interface Field {
  column: Column;
  /** Its place in a row, or -1 if the file lacks it. */
  index: number;
  fixed: string | undefined;
  read: CellReader;
}

interface Match {
  headers: Layout['headers'];
  fields: Field[];
  problems: RowProblem[];
}

export function toField(column: Column, index = -1, fixed?: string): Field {
  return { column, index, fixed, read: cellReader(column) };
}

export function matchColumns(
  header: Row,
  sampleRows: Row[],
  columns: Column[],
  recognise: Recogniser,
  options: ReadOptions,
): Match {
  const problems: RowProblem[] = [];
  const report = (
    severity: RowProblem['severity'],
    code: string,
    column: string | null,
    params: ProblemParams,
  ): void => {
    problems.push({ row: header.row, column, severity, code, params });
  };
  const isColumn = (name: string): boolean => columns.some((column) => column.name === name);
  const texts = header.cells.map(headerText);
  const mapping = new Map(Object.entries(options.mapping ?? {}));
  const takenByHand = new Set(texts.map((text) => mapping.get(text)));

  const headers = texts.map((text, index) => {
    const sample = excerpt(
      cellText(sampleRows.find(({ cells }) => isFilled(cells[index]))?.cells[index]).trim(),
    );
    const found = recognise(text);
    const name = found && !mapping.has(text) && takenByHand.has(found) ? undefined : found;
    if (name === undefined && text !== '')
      report('warning', 'unknown-column', null, { header: excerpt(text) });
    if (name === undefined && text === '' && sample !== '') {
      report('warning', 'unnamed-column', null, { position: index + 1 });
    }
    if (name && !isColumn(name)) report('error', 'no-such-column', null, { column: name });
    return { text, column: name && isColumn(name) ? name : null, sample };
  });

  const fixed = new Map(Object.entries(options.fixed ?? {}).filter(([, value]) => isFilled(value)));
  for (const name of fixed.keys())
    if (!isColumn(name)) report('error', 'no-such-column', null, { column: name });

  const fields = columns.flatMap((column) => {
    const places = headers.flatMap((entry, index) => (entry.column === column.name ? index : []));
    if (places.length > 1) {
      const doubles = places.map((index) => `${excerpt(texts[index] ?? '')} (${index + 1})`).join(', ');
      report('error', 'doubled-column', column.name, { column: column.name, headers: doubles });
    }
    return places.length > 0 || fixed.has(column.name)
      ? toField(column, places[0], fixed.get(column.name))
      : [];
  });
  return { headers, fields, problems };
}
