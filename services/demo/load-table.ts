import { importFile } from '../imports/import-file';
import { operator } from '../use-case';

export type Row = Record<string, string | number | null | undefined>;

export function tableOf(rows: Row[]): Uint8Array[] {
  const names = [...new Set(rows.flatMap(Object.keys))];
  const line = (cells: unknown[]): string =>
    cells.map((cell) => `"${String(cell ?? '').replaceAll('"', '""')}"`).join(';');
  return [
    Buffer.from([line(names), ...rows.map((row) => line(names.map((name) => row[name])))].join('\r\n')),
  ];
}

/** Demo data comes in as real data does, so it obeys the same rules and has a history. */
export async function loadTable(kind: string, rows: Row[]): Promise<void> {
  const report = await importFile(operator('command'), {
    kind,
    fileName: `demo-${kind}.csv`,
    content: tableOf(rows),
  });
  if (!report.isAccepted)
    throw new Error(`The demo's ${kind} were refused: ${JSON.stringify(report.refused[0])}`);
}
