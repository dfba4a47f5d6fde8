import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { query } from '@/db/connection';
import { integer, paragraph } from '@/domain/fields';
import { listFields } from '@/domain/listing';
import { refuseField } from '@/domain/refusal';
import type { Column } from '@/formats/table/types';
import { withAsOf } from '../history/as-of';
import { dayInView } from '../history/register-columns';
import { defineUseCase, demand } from '../use-case';
import { asText, column, columnsOf, commaList, currentRecords } from './columns';
import { personsIn } from './read-row';
import { registerNamed } from './registers';
import { byField } from './stage';

const DEFAULT_LIMIT = 100;

/** Any other way of joining reads much of each joined table, for the sake of one page. */
const JOIN_BY_KEY = sql`
  select set_config(way, 'off', true) from unnest('{enable_mergejoin,enable_hashjoin,enable_material}'::text[]) as way`;

type Row = { id: string; version: number } & Record<string, unknown>;

function asJson(of: Column): SQL {
  if (of.type === 'integer') return sql`${column(of.name, 'c')}::integer`;
  return of.type === 'flag' ? column(of.name, 'c') : asText(of);
}

/** Art. 30 and 31: a page of any register, in the order of its opaque ids. */
export const readRegister = defineUseCase({
  event: 'read-register',
  permission: 'export',
  input: z.object({
    kind: z.string(),
    cursor: listFields.cursor,
    limit: integer(1, 1000).orEmpty(),
    asOf: listFields.asOf,
    purpose: paragraph(500).orEmpty(),
  }),
  async run(context, { kind: name, cursor, limit, asOf, purpose }) {
    const { tx, actor, journal } = context;
    const kind = registerNamed(name);
    demand(actor, kind.read);
    const on = dayInView(context, asOf);
    if (kind.personal && !purpose) refuseField('purpose', 'purpose-header-required');

    const size = limit ?? DEFAULT_LIMIT;
    const records = currentRecords(kind, actor, on);
    if (!asOf) await tx.execute(JOIN_BY_KEY);
    const rows = await query<Row>(
      tx,
      sql`${withAsOf(asOf, kind.tables)}
        select c.id, c.version, ${commaList(columnsOf(kind).map(asJson))} from ${records} c
        where ${cursor ? sql`c.id > ${cursor}` : sql`true`}
        order by c.id fetch first (${size}::integer) rows with ties`,
    );

    const items = rows.map(byField);
    journal.gave(kind.tables[0], rows, Object.keys(kind.schema.shape));
    for (const person of items.flatMap((item) => personsIn(kind, item))) journal.concerns(person);
    return { items, next: rows.length >= size ? (rows.at(-1)?.id ?? null) : null };
  },
});
