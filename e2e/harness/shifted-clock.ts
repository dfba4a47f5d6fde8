import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Moves the clock of every process that this one starts from now on, through the hook in `services/clock.ts`. */
export function shiftClock() {
  const folder = mkdtempSync(join(tmpdir(), 'guarantee-fund-clock-'));
  const file = join(folder, 'shift');
  let shift = 0;
  writeFileSync(file, '0');
  const hook = `import { readFileSync } from 'node:fs';
    globalThis[Symbol.for('guarantee-fund.clocks')] = [() => new Date(Date.now() + Number(readFileSync(${JSON.stringify(file)}, 'utf8')))];`;
  const before = process.env.NODE_OPTIONS ?? '';
  process.env.NODE_OPTIONS = `${before} --import=data:text/javascript,${encodeURIComponent(hook)}`;

  return {
    now: () => new Date(Date.now() + shift),
    pass(days: number) {
      shift += days * 86_400_000;
      writeFileSync(`${file}.new`, String(shift));
      renameSync(`${file}.new`, file);
    },
    remove() {
      process.env.NODE_OPTIONS = before;
      rmSync(folder, { recursive: true });
    },
  };
}
