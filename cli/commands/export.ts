import { listFields } from '@/domain/listing';
import { exportRegister } from '@/services/imports/export-register';
import { exportOnly } from '@/services/imports/registers';
import { exportJournal } from '@/services/journal/export-journal';
import { exportScales } from '@/services/scales/export-scales';
import { operator } from '@/services/use-case';
import { defineCommand, UsageError } from '../command';
import { openDatabase } from '../database';
import { checkKind } from '../kinds';
import { writeOut } from '../output';

export const command = defineCommand({
  args: ['kind'],
  options: {
    format: { help: 'The format of the file (default: csv)', value: ['csv', 'xlsx', 'json'] },
    'as-of': { help: 'The register as it stood then; a date alone means the end of that day', value: 'TIME' },
  },
  async run({ args: { kind }, options, json }) {
    checkKind(kind, ...exportOnly.map(({ name }) => name), 'scales', 'journal');
    const mustBeJson = json || kind === 'scales';
    const format = options.format ?? (mustBeJson ? 'json' : 'csv');
    if (mustBeJson && format !== 'json') throw new UsageError(`This export can only be JSON, not ${format}.`);
    const asOf = options['as-of'];
    if (!listFields.asOf.safeParse(asOf).success)
      throw new UsageError(`--as-of takes a time such as "2026-12-31 14:30", not "${asOf}".`);
    await openDatabase();

    const caller = operator('command');
    const { content } =
      kind === 'scales'
        ? await exportScales(caller, { asOf })
        : await (kind === 'journal'
            ? exportJournal(caller, { format, asOf })
            : exportRegister(caller, { kind, format, asOf }));
    for await (const chunk of content) await writeOut(chunk);
    return undefined;
  },
});
