import { withSql } from '@/bench/loading';

/** Everything is known by its chassis number. */
export interface Acknowledged {
  policies: Map<string, { id: string; number: string }>;
  lookups: Set<string>;
  /** Every policy that was sent, acknowledged or not. */
  offered: string[];
}

export interface Audit {
  policies: number;
  policiesStored: number;
  lookups: number;
  lookupsJournalled: number;
  /** Acknowledged, and not stored as acknowledged, or without its journal entry. */
  lost: number;
  /** Stored or journalled more than once. */
  doubled: number;
  /** Policies that are stored, though their insurer was never told so. */
  unacknowledged: number;
  /** Policies whose first answer was lost after the commit, and was given again. */
  replayed: number;
}

interface StoredPolicy {
  vin: string;
  id: string;
  number: string;
  entries: number;
  replays: number;
}

const countOf = <T>(items: Iterable<T>, test: (item: T) => unknown): number => [...items].filter(test).length;

/** Reads the tables with SQL of its own, and so trusts none of the portal's code. */
export function audit(url: string, { policies, lookups, offered }: Acknowledged): Promise<Audit> {
  return withSql({ url, folder: '' }, async (sql) => {
    // Whatever is acknowledged from here on may be too new for the queries to see.
    const [issued, answered] = [new Map(policies), [...lookups]];
    const stored = await sql<StoredPolicy[]>`
      with entries as (
        select unnest(records) as record, condition like '%firstAnsweredAt%' as is_replay
        from journal_entries where event = 'issue-policy' and outcome = 'done'
      )
      select o.vin, p.id, p.number,
        count(*) filter (where not is_replay)::int as entries, count(*) filter (where is_replay)::int as replays
      from policy_objects o join policies p on p.id = o.policy_id
      left join entries on record = 'policies:' || p.id
      where o.vin = any(${offered}::text[]) group by o.id, p.id`;
    const journalled = await sql<{ entries: number }[]>`
      select count(*)::int as entries from journal_entries
      where event = 'check-cover' and outcome = 'done' and condition::json->>'vin' = any(${answered}::text[])
      group by condition::json->>'vin'`;

    const policiesStored = countOf(stored, ({ vin, id, number, entries }) => {
      const told = issued.get(vin);
      return told?.id === id && told.number === number && entries > 0;
    });
    const secondPolicies = stored.length - new Set(stored.map(({ vin }) => vin)).size;
    return {
      policies: issued.size,
      policiesStored,
      lookups: answered.length,
      lookupsJournalled: journalled.length,
      lost: issued.size - policiesStored + answered.length - journalled.length,
      doubled: secondPolicies + countOf([...stored, ...journalled], ({ entries }) => entries > 1),
      unacknowledged: countOf(stored, ({ vin }) => !issued.has(vin)),
      replayed: countOf(stored, ({ replays }) => replays > 0),
    };
  });
}
