import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { database, only, query } from '@/db/connection';
import { readInBatches } from '@/db/cursor';
import { paragraph } from '@/domain/fields';
import { listFields } from '@/domain/listing';
import { refuseField } from '@/domain/refusal';
import { checkFitsExcel } from '@/formats/table/write/xlsx';
import { tableDownload, tableFormat } from '../files/download';
import { withAsOf } from '../history/as-of';
import { dayInView } from '../history/register-columns';
import { EntryDraft } from '../journal/entry-draft';
import { defineUseCase, demand } from '../use-case';
import { asText, columnList, columnsOf, commaList, currentRecords } from './columns';
import { personsIn } from './read-row';
import { registerNamed } from './registers';
import { byField } from './stage';

type Row = { id: string; version: number } & Record<string, string | null>;

/** Everything that the filters match, in the columns that the import reads back. */
export const exportRegister = defineUseCase({
  event: 'export-register',
  permission: 'export',
  input: z.object({
    kind: z.string(),
    format: tableFormat,
    asOf: listFields.asOf,
    filters: z.record(z.string(), z.string()).optional(),
    purpose: paragraph(500).orEmpty(),
  }),
  async run(context, input) {
    const { actor, event, today } = context;
    const kind = registerNamed(input.kind);
    demand(actor, kind.read);
    if (kind.personal && actor.kind === 'user' && !input.purpose) refuseField('purpose', 'required');

    const columns = columnsOf(kind);
    const on = dayInView(context, input.asOf);
    const matching = input.filters && kind.matching?.(input.filters, on);
    const past = withAsOf(input.asOf, kind.tables);
    const records = sql`${currentRecords(kind, actor, on)} c where ${matching ? sql`c.id in (${matching})` : sql`true`}`;
    const statement = sql`
      ${past} select c.id, c.version, ${commaList(columns.map(asText))} from ${records}
      order by ${columnList([...kind.key, ...(kind.optionalKey ?? [])], 'c')}`;
    if (input.format === 'xlsx') {
      const counted = await query<{ total: number }>(
        context.tx,
        sql`${past} select count(*)::int as total from ${records}`,
      );
      checkFitsExcel(only(counted).total);
    }

    // Each batch has an entry of its own, which commits before the batch leaves.
    async function* journalledBatches(): AsyncIterable<(string | null)[][]> {
      for await (const rows of readInBatches<Row>(statement)) {
        const entry = new EntryDraft(context, event, input);
        entry.gave(kind.tables[0], rows, Object.keys(kind.schema.shape));
        for (const row of rows) personsIn(kind, byField(row)).forEach((person) => entry.concerns(person));
        await entry.write(database());
        yield rows.map((row) => columns.map(({ name }) => row[name] ?? null));
      }
    }
    return tableDownload(`${kind.name}-${today}`, input.format, columns, journalledBatches());
  },
});
