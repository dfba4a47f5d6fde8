/** Writes a part of the result. Resolves once the reader has taken it, so exiting cuts nothing off. */
export function writeOut(chunk: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(chunk, (error) => (error ? reject(error) : resolve()));
  });
}

/** Tells the person at the terminal something that is not the result. */
export function tell(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** Indented rows with their cells lined up. */
export function columns(rows: string[][]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const line = (row: string[]): string => row.map((cell, column) => cell.padEnd(width(column))).join('  ');
  return rows.map((row) => `  ${line(row)}`.trimEnd()).join('\n');
}
