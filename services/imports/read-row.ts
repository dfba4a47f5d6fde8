import { type FieldKind, fieldProblems } from '@/domain/fields';
import { idTypes, isSoleTraderEik, type Numbering, type PersonId, restoreZeros } from '@/domain/identifiers';
import type { ImportProblem } from '@/domain/imports';
import { quickReader, snakeCase } from '@/domain/record';
import type { TableRecord } from '@/formats/table/types';
import type { ImportKind } from './import-kind';

type Values = Record<string, unknown>;

export interface ReadRow {
  /** By field. In a refused row, those that could be read. */
  values: Values;
  problems: ImportProblem[];
  isValid: boolean;
}

function numberingOf(kind: FieldKind, values: Values): Numbering | undefined {
  if (kind.type === 'settlement') return 'settlement-code';
  return kind.type === 'identifier' ? kind.numbering?.(values) : undefined;
}

/** Validates a file's records with the schema that the form and the API use. */
export function rowReader({ schema }: Pick<ImportKind, 'schema'>): (record: TableRecord) => ReadRow {
  const fields = Object.entries(schema.shape).map(([name, field], index) => ({
    name,
    field,
    column: snakeCase(name),
    index,
  }));
  const numbered = fields.filter(
    ({ field: { kind } }) => kind.type === 'settlement' || (kind.type === 'identifier' && kind.numbering),
  );
  const readQuickly = quickReader(schema);
  const blank = Object.fromEntries(fields.map(({ name }): [string, unknown] => [name, '']));

  function byName(texts: string[]): Values {
    const input = { ...blank };
    for (const { name, index } of fields) input[name] = texts[index];
    return input;
  }

  return ({ row, values: cells, problems: cellProblems }) => {
    const problems: ImportProblem[] = [...cellProblems];
    const texts = fields.map(({ column }) => cells[column] ?? '');

    let written: Values | undefined;
    for (const { field, column, index } of numbered) {
      const value = texts[index];
      const numbering = value && numberingOf(field.kind, (written ??= byName(texts)));
      const padded = numbering && restoreZeros(numbering, value);
      if (!padded || padded === value) continue;
      texts[index] = padded;
      problems.push({ row, column, severity: 'warning', code: 'zeros-restored', params: { value, padded } });
    }

    const sound = cellProblems.length === 0 && readQuickly(texts);
    if (sound) return { values: sound, problems, isValid: true };

    const input = byName(texts);
    const parsed = schema.safeParse(input);
    if (parsed.success && cellProblems.length === 0) return { values: parsed.data, problems, isValid: true };

    const hasError = (column: string): boolean =>
      problems.some((problem) => problem.column === column && problem.severity === 'error');
    for (const { field, ...problem } of fieldProblems(parsed.error?.issues ?? [])) {
      const column = snakeCase(field);
      if (!hasError(column)) problems.push({ row, column, severity: 'error', ...problem });
    }
    const readable = fields.filter(({ column }) => !hasError(column));
    return {
      values: Object.fromEntries(
        readable.map(({ name, field }) => [name, field.safeParse(input[name]).data]),
      ),
      problems,
      isValid: problems.every(({ severity }) => severity === 'warning'),
    };
  };
}

/** The persons whose identifiers stand in a row, given by field. */
export function personsIn(
  { schema, personal }: Pick<ImportKind, 'schema' | 'personal'>,
  values: Values,
): PersonId[] {
  return Object.entries(schema.shape).flatMap(([name, { kind }]) => {
    const id = values[name];
    const idType = idTypes.find((type) => type === numberingOf(kind, values));
    return idType && typeof id === 'string' && (personal || isSoleTraderEik({ idType, id }))
      ? [{ idType, id }]
      : [];
  });
}
