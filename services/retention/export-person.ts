import { type SQL, sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import type { PersonId } from '@/domain/identifiers';
import { camelCase } from '@/domain/record';
import { personDataSchema } from '@/domain/retention';
import { withoutOthers } from '@/domain/without-others';
import { namesPerson, namesRecord } from '../journal/entry-view';
import { defineUseCase } from '../use-case';

type Row = Record<string, unknown>;

interface HeldRecord {
  record: Row;
  /** Its earlier versions, oldest first. */
  history: Row[];
}

/** For each table, which of its rows are about the person. `named` has the rows that name them, or once did. */
function conditions({ id }: PersonId, applicantName: string | null): Record<string, SQL> {
  const named = (table: string): SQL => sql`id in (select record_id from named where table_name = ${table})`;
  const parties = sql`from policy_parties where ${named('policy_parties')}`;
  // A policyholder has all of a group's vehicles, and another party only their own.
  const objects = sql`select o.id from policy_objects o join (select policy_id, object_id ${parties}) party
    on party.policy_id = o.policy_id and o.id = coalesce(party.object_id, o.id)`;
  const claims = sql`select id from claims where object_id in (${objects})
    union select claim_id from policy_claims where policy_id in (select policy_id ${parties} and object_id is null)`;
  const ownRequests = sql`select id from injured_requests where plain_words(applicant_name) = plain_words(${applicantName})`;
  const vehicles = sql`select id from vehicles where vehicle_key in (select vehicle_key from policy_objects where id in (${objects}))`;
  const asOwner = sql`plain_words(owner_name) = plain_words(${applicantName})
    or case_id in (select id from uninsured_cases where vehicle_id in (${vehicles}))
      and plain_words(owner_name) in (select plain_words(name) ${parties})`;
  return {
    policy_parties: named('policy_parties'),
    policies: sql`id in (select policy_id ${parties})`,
    policy_objects: sql`id in (${objects})`,
    premium_corrections: sql`object_id in (${objects}) or policy_id in (select policy_id ${parties} and object_id is null)`,
    stickers: sql`object_id in (${objects})`,
    green_cards: sql`object_id in (${objects})`,
    claims: sql`id in (${claims})`,
    claim_movements: sql`claim_id in (${claims})`,
    vehicles: sql`id in (${vehicles})`,
    vehicle_plates: sql`vehicle_id in (${vehicles})`,
    outgoing_messages: sql`body ->> 'objectId' in (select id::text from (${objects}) own)`,
    uninsured_owners: asOwner,
    uninsured_cases: sql`id in (select case_id from uninsured_owners where ${asOwner})`,
    uninsured_entries: sql`case_id in (select case_id from uninsured_owners where ${asOwner})`,
    accident_protocols: named('accident_protocols'),
    offences: named('offences'),
    dealer_plates: named('dealer_plates'),
    vehicle_lookups: named('vehicle_lookups'),
    claims_histories: named('claims_histories'),
    injured_requests: sql`${named('injured_requests')} or id in (${ownRequests})`,
    injured_inquiries: sql`plain_words(${applicantName}) in (plain_words(found_name), plain_words(found_user_name))`,
    carriers: sql`eik = ${id}`,
    carried_classes: sql`identifier = ${id}`,
    legal_holds: sql`identifier = ${id}`,
  };
}

/** An old sole trader's EIK is their EGN, so only an LNCh of the same digits is someone else. */
function namedRecords(db: Database, { idType, id }: PersonId): Promise<Row[]> {
  return query(
    db,
    sql`select table_name, record_id from named_persons where identifier = ${id} and (id_type = 'lnch') = ${idType === 'lnch'}
        union
        select table_name, record_id from record_versions
        where table_name in ('policy_parties', 'offences', 'dealer_plates', 'accident_protocols')
          and strpos(data::text, ${`"${id}"`}) > 0`,
  );
}

function readTable(db: Database, named: Row[], table: string, condition: SQL): Promise<HeldRecord[]> {
  return query(
    db,
    sql`with named as (
          select * from jsonb_to_recordset(${JSON.stringify(named)}::text::jsonb) as named (table_name text, record_id uuid))
        select record, (
          select coalesce(jsonb_agg(data order by version), '[]') from record_versions
          where table_name = ${table} and record_id = (record ->> 'id')::uuid) as history
        from (select to_jsonb(t) as record from ${sql.identifier(table)} t where ${condition}) found`,
  );
}

/**
 * Who read or changed the person's data, when and why. An entry's condition and answer may be about others too.
 * The rows that are theirs alone find the entries that list no identifier, or whose list has been erased.
 */
function readEntries(
  db: Database,
  person: PersonId,
  tables: Record<string, HeldRecord[]>,
): Promise<HeldRecord[]> {
  const own = ['policy_parties', 'uninsured_owners'].flatMap((table) =>
    (tables[table] ?? []).map(({ record }) => `${table}:${String(record.id)}`),
  );
  return query(
    db,
    sql`select to_jsonb(entry) as record, '[]'::jsonb as history from (
          select id, at, event, outcome, door, role, actor_name, purpose from journal_entries
          where ${namesPerson(person)} or ${namesRecord(sql`${sql.param(own)}::text[]`)}) entry
        order by entry.id`,
  );
}

/** Everything held about one person, by table, with other people left out of the records that they share. */
export const exportPerson = defineUseCase({
  event: 'export-person',
  permission: 'read-journal',
  input: personDataSchema,
  async run({ tx, now, journal }, { idType, id, applicantName }) {
    const person = { idType, id };
    const named = await namedRecords(tx, person);
    const tables: Record<string, HeldRecord[]> = {};
    const own = (row: Row): Row => withoutOthers(row, id, applicantName);
    for (const [table, condition] of Object.entries(conditions(person, applicantName))) {
      const found = await readTable(tx, named, table, condition);
      if (found.length > 0)
        tables[table] = found.map(({ record, history }) => ({
          record: own(record),
          history: history.map(own),
        }));
    }
    const entries = await readEntries(tx, person, tables);
    if (entries.length > 0) tables.journal_entries = entries;

    for (const [table, found] of Object.entries(tables)) {
      const versions = found
        .flatMap(({ record, history }) => [...history, record])
        .filter((row) => 'id' in row);
      const given = versions.map((row) => ({
        id: String(row.id),
        version: row.version as number | undefined,
      }));
      journal.gave(table, given, Object.keys(versions[0] ?? {}).map(camelCase));
    }
    return { person, exportedAt: now, tables };
  },
});

export type PersonData = Awaited<ReturnType<typeof exportPerson>>;
