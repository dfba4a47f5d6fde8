import { type SQL, sql } from 'drizzle-orm';

/** The insurer whose records alone are in view, or null for all. */
export type Scope = string | null;

/** For a protocol or a claim. Records out of scope link nothing either, or they could be detected. */
export function inScope(record: SQL, scope: Scope): SQL {
  return scope ? sql`${record}.insurer_id = ${scope}` : sql`true`;
}

/**
 * Selects the ids of the protocols of one accident: those of its day that can be reached from `protocol`
 * through the same police number or the same pair of participants. A withdrawn protocol is in none.
 */
export function protocolsOfAccident(protocol: SQL, scope: Scope): SQL {
  return sql`
    with recursive linked as (
      select ${protocol}.id, ${protocol}.kind, ${protocol}.number, ${protocol}.pair where not ${protocol}.withdrawn
      union
      select other.id, other.kind, other.number, other.pair
      from linked join accident_protocols other on other.event_date = ${protocol}.event_date
        and (other.pair = linked.pair or other.number = linked.number and other.kind = linked.kind and other.kind in ('1', '2'))
      where not other.withdrawn and ${inScope(sql`other`, scope)})
    select id from linked`;
}

/** The same for every protocol of one accident. */
export function accidentKey(protocol: SQL, scope: Scope): SQL {
  return sql`(select id from (${protocolsOfAccident(protocol, scope)}) accident order by id limit 1)`;
}

/**
 * Annex 2, parts 1 and 3: a claim cites the police's number. A drivers' statement or another document has no
 * number of its own, and goes by one that its reporter chose, as a rule the claim's.
 */
export function cites(claim: SQL, protocol: SQL): SQL {
  return sql`(${protocol}.event_date = ${claim}.event_date and not ${protocol}.withdrawn
    and ${protocol}.number in (${claim}.protocol_number, ${claim}.number)
    and case when ${protocol}.kind in ('1', '2')
      then ${protocol}.number = ${claim}.protocol_number and (${claim}.basis = ${protocol}.kind or ${claim}.basis > '3')
      else ${protocol}.origin <> 'K' and ${protocol}.insurer_id is not distinct from ${claim}.insurer_id end)`;
}

/** The key of the registered accident that a claim cites, or null. */
export function citedAccident(claim: SQL, scope: Scope = null): SQL {
  const cited = sql`cited`;
  return sql`(
    select ${accidentKey(cited, scope)} from accident_protocols cited
    where ${cites(claim, cited)} and ${inScope(cited, scope)} order by cited.kind, cited.id limit 1)`;
}
