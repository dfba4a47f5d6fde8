import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { database, query } from '@/db/connection';
import { type RetentionCategory, retentionCategories } from '@/domain/retention';
import { withDatabase } from '@/testing/database';
import { allTables } from '@/testing/dump';
import { importKinds } from '../imports/kinds';

withDatabase();

/** The tables that go with each category's own. */
const parts: Partial<Record<RetentionCategory, string>> = {
  policies: 'policy_objects policy_parties premium_corrections stickers green_cards carried_classes',
  claims: 'claim_movements',
  injured_requests: 'injured_inquiries',
  uninsured_cases: 'uninsured_entries uninsured_owners',
  vehicles: 'vehicle_plates',
  imports: 'files file_chunks import_rows import_problems',
};

/** A new table goes here, with the reason why it needs no term, or gets a rule in `db/retention/`. */
const others = {
  'erased with the record or the person that a row is about':
    'record_versions changes first_answers import_mappings',
  'emptied by the run that fills them': 'retention_items erasure_traces',
  'forgotten by the clean-up job': 'sessions rate_limits',
  'accounts, which the journal’s entries must lead back to':
    'users credentials invitations clients client_keys',
  'public by law': 'insurers licences licensing_notices representatives carriers exempt_vehicles',
  'impersonal: reference data':
    'reference_edition settings days_off trust_items settlements codes scales certifications sticker_ranges',
  'impersonal: no person and no vehicle': 'policies_abroad abroad_filings refused_offences annual_figures',
  'impersonal: supervisory reports': 'itemised_reports itemised_calls itemised_records itemised_identifiers',
  'impersonal: totals':
    'erased_income erased_reports erased_claims retention_runs retention_lines uninsured_sweeps uninsured_batches',
  'impersonal: digests that match nothing in the registers': 'erased_policies',
  'impersonal: sums of supervisory reports': 'market_shares market_reports',
  'impersonal: counts that triggers keep': 'tallies',
  'impersonal: the portal’s own state': 'installation mvr_link offence_feed import_progress',
  'impersonal: the journal’s counts and proofs':
    'journal_unsealed journal_days journal_seals journal_checkpoints journal_stamps journal_losses',
};

const words = (texts: string[]) => texts.flatMap((text) => text.split(/\s+/));

test('every table is covered by a retention rule, or is known to need none', async () => {
  const classified = words([...retentionCategories, ...Object.values(parts), ...Object.values(others)]);
  // A job's payload is one id, by the type of `enqueue`, and its error is scrubbed.
  const tables = (await allTables()).filter((name) => !/^(pgboss|drizzle)\./.test(name));
  expect(tables.sort()).toEqual(classified.sort());
});

test('the erasure names every table that is said to go with a category', async () => {
  const [{ source }] = (await query(
    database(),
    sql`select string_agg(prosrc, ' ') as source from pg_proc where proname like 'erase\\_%'`,
  )) as [{ source: string }];
  expect(words(Object.values(parts)).filter((table) => !new RegExp(`\\b${table}\\b`).test(source))).toEqual(
    [],
  );
});

test('the uploads that stay are those of the kinds that are not personal', async () => {
  const [{ source }] = (await query(
    database(),
    sql`select pg_get_viewdef('personal_uploads') as source`,
  )) as [{ source: string }];
  expect(
    importKinds
      .filter(({ name, personal }) => source.includes(`'${name}'`) === !!personal)
      .map(({ name }) => name),
  ).toEqual([]);
});
