import { and, lt, sql } from 'drizzle-orm';
import { database } from '@/db/connection';
import { readInBatches } from '@/db/cursor';
import { journalEntries as entries } from '@/db/schema/journal';
import { journalFilters, personOf } from '@/domain/journal';
import { listFields } from '@/domain/listing';
import { camelCase } from '@/domain/record';
import type { Heading, Values } from '@/formats/table/write/types';
import { tableDownload, tableFormat } from '../files/download';
import { when } from '../listing';
import { defineUseCase } from '../use-case';
import { EntryDraft } from './entry-draft';
import { asRecords, entriesMatching, insurerName } from './entry-view';

const BATCH_ROWS = 500;

/** An Excel cell holds 32,767 code units, and a character takes at most two. */
const CELL = /[^]{1,16000}/gu;

const selected = {
  id: entries.id,
  at: sql`to_char(at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`,
  event: entries.event,
  outcome: entries.outcome,
  refusal: entries.refusal,
  door: entries.door,
  role: entries.role,
  actor_id: entries.actorId,
  actor_name: entries.actorName,
  insurer_id: entries.insurerId,
  insurer_name: insurerName,
  address: entries.address,
  purpose: entries.purpose,
  condition: entries.condition,
  answer: entries.answer,
  persons: sql`nullif(array_to_string(persons, ' '), '')`,
  given: entries.given,
  position: sql`position`,
  hash: sql`encode(hash, 'hex')`,
};

type Row = Record<string, string | null> & { id: string };

const TYPES: Record<string, Heading['type']> = { id: 'integer', position: 'integer', at: 'time' };

const columns = Object.keys(selected).map((name): Heading => ({ name, type: TYPES[name] ?? 'text' }));

/** A value too long for one cell goes on in further rows, under the same id. */
function fitToCells([id = null, ...values]: Values): Values[] {
  const parts = values.map((value) => value?.match(CELL) ?? []);
  const length = Math.max(...parts.map((part) => part.length));
  return Array.from({ length }, (_, row) => [id, ...parts.map((part) => part[row] ?? null)]);
}

/** Every entry that the filters match, oldest first. */
export const exportJournal = defineUseCase({
  event: 'export-journal',
  permission: 'read-insurers-journal',
  input: journalFilters.safeExtend({ format: tableFormat, asOf: listFields.asOf }),
  run(context, input) {
    const matching = and(
      entriesMatching(context.actor, input),
      when(input.asOf, (at) => lt(entries.at, at)),
    );
    const list = Object.entries(selected).map(
      ([name, value]) => sql`${value}::text as ${sql.identifier(name)}`,
    );
    const statement = sql`
      select ${sql.join(list, sql`, `)}
      from ${entries} left join journal_seals on entry_id = ${entries.id}
      where ${matching ?? sql`true`} order by ${entries.at}, ${entries.id}`;

    // Each batch has an entry of its own, which commits before the batch leaves.
    async function* journalledBatches(): AsyncIterable<Values[]> {
      for await (const rows of readInBatches<Row>(statement, BATCH_ROWS)) {
        const entry = new EntryDraft(context, context.event, input);
        entry.gave(entries, asRecords(rows), Object.keys(selected).map(camelCase));
        for (const { persons } of rows) persons?.split(' ').forEach((key) => entry.concerns(personOf(key)));
        await entry.write(database());
        const values = rows.map((row) => columns.map(({ name }) => row[name] ?? null));
        yield input.format === 'xlsx' ? values.flatMap(fitToCells) : values;
      }
    }
    return Promise.resolve(
      tableDownload(`journal-${context.today}`, input.format, columns, journalledBatches()),
    );
  },
});
