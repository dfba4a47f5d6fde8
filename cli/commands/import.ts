import { type FileHandle, open } from 'node:fs/promises';
import { getPriority, setPriority } from 'node:os';
import path from 'node:path';
import { Refusal } from '@/domain/refusal';
import { importFile } from '@/services/imports/import-file';
import { wordReport } from '@/services/imports/report';
import { importReport } from '@/services/itemised/send-report';
import { importScale } from '@/services/scales/import-scale';
import { operator } from '@/services/use-case';
import { defineCommand, UsageError } from '../command';
import { openDatabase } from '../database';
import { describeImport } from '../describe-import';
import { describeReceipt } from '../describe-receipt';
import { checkKind } from '../kinds';

async function openInput(file: string): Promise<FileHandle> {
  try {
    const handle = await open(file);
    if ((await handle.stat()).isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    return handle;
  } catch (error) {
    throw new Refusal('not-found', 'cannot-open-file', {
      path: file,
      cause: (error as NodeJS.ErrnoException).code ?? '',
    });
  }
}

const LARGE_FILE_BYTES = 16 * 2 ** 20;
const NICENESS = 5;

/** Reading a large file keeps a core busy for long, and the portal's requests come first. */
async function giveWay(input: FileHandle): Promise<void> {
  if ((await input.stat()).size > LARGE_FILE_BYTES && getPriority() < NICENESS) setPriority(NICENESS);
}

function pairs(option: string, settings: string[]): Record<string, string> {
  const entries = settings.map((setting): [string, string] => {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!name) throw new UsageError(`--${option} takes NAME=VALUE, not "${setting}".`);
    return [name, value];
  });
  return Object.fromEntries(entries);
}

export const command = defineCommand({
  args: ['kind', 'file'],
  options: {
    'dry-run': { help: 'Say what would change, and change nothing' },
    snapshot: { help: 'The file is the whole register: end the records that it lacks' },
    'skip-refused': { help: 'Apply the good rows, and list the others' },
    set: { help: 'Give a column one value for the whole file', value: 'COLUMN=VALUE', multiple: true },
    map: { help: 'Say which column a header holds', value: 'HEADER=COLUMN', multiple: true },
    sheet: { help: 'The sheet of a workbook to read', value: 'NAME' },
    signature: { help: "The file's detached signature", value: 'FILE' },
  },
  async run({ args: { kind, file }, options, locale }) {
    checkKind(kind, 'scales', 'itemised');
    const { snapshot, sheet, 'skip-refused': skipRefused, 'dry-run': dryRun } = options;
    const reading = {
      snapshot,
      sheet,
      skipRefused,
      fixed: pairs('set', options.set),
      mapping: pairs('map', options.map),
    };
    const forTables = [snapshot, sheet, skipRefused, options.signature, ...options.set, ...options.map];
    if (kind === 'itemised' && forTables.some(Boolean))
      throw new UsageError('An itemised report is taken whole and as it is. Only --dry-run applies to it.');
    const input = await openInput(file);
    const signature = options.signature ? await (await openInput(options.signature)).readFile() : undefined;
    await openDatabase();
    // Only now, or an embedded database that this command starts would inherit the priority.
    await giveWay(input);

    const common = { fileName: path.basename(file), dryRun };
    if (kind === 'itemised') {
      const content = input.createReadStream({ highWaterMark: 2 ** 20 });
      return describeReceipt(await importReport(operator('command'), { ...common, content }), dryRun, locale);
    }
    const { isAccepted, ...result } =
      kind === 'scales'
        ? await importScale(operator('command'), { ...common, content: await input.readFile() })
        : await importFile(operator('command'), {
            ...common,
            kind,
            signature,
            options: reading,
            content: input.createReadStream({ highWaterMark: 2 ** 20 }),
          });
    const report = wordReport(result, locale);
    const verdict = !isAccepted
      ? 'Nothing was applied. The good rows would give'
      : dryRun
        ? 'Dry run'
        : 'Applied';
    return { text: describeImport(report, verdict), json: report, refused: !isAccepted };
  },
});
