import { inArray, sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { itemisedRecords, itemisedReports } from '@/db/schema/itemised';
import { recordId } from '@/domain/fields';
import type { Facts } from '@/domain/itemised/facts';
import type { ReportKind } from '@/domain/itemised/reports';
import { type ChangedLine, changesBetween, recordFilters } from '@/domain/market/records';
import type { Actor } from '@/domain/permissions';
import type { Quarter } from '@/domain/quarters';
import { found } from '@/domain/refusal';
import { addDays, type Day } from '@/domain/time';
import { timeline } from '../history/timeline';
import { defineUseCase } from '../use-case';
import { findSource, type Source } from './find-source';
import { type RecordState, type RecordSummary, type Sight, sightOf, summarise } from './record-view';

interface Version extends RecordState {
  version: number;
  at: Date;
  contractId: string | null;
  reportId: string;
}

export interface ReportedChange {
  at: Date;
  /** Another insurer's report is named, but has no id to link to. */
  report: {
    id: string | null;
    number: number;
    kind: ReportKind | null;
    quarter: Quarter | null;
    insurerId: string | null;
  };
  outcome: 'added' | 'changed' | 'deleted';
  changes: ChangedLine[];
}

export interface ShownRecord extends RecordSummary {
  /** Null where the record had not been reported by the time asked for. */
  facts: Facts | null;
  on: Day;
  asOf: Date | null;
  cededOn?: Day;
  /** A contract's claims, or a claim's contract. */
  linked: RecordSummary[];
  source: Source | null;
  history: ReportedChange[];
}

/** Newest first. */
async function versionsOf(tx: Database, ids: string[]): Promise<Version[]> {
  const entries = await timeline(tx, [itemisedRecords, ids]);
  return entries.map(({ recordId: id, version, at, values }) => ({
    ...(values as unknown as Version),
    id,
    version,
    at,
  }));
}

function versionAt(versions: Version[], asOf: Date | null): Version | undefined {
  return versions.find(({ at }) => !asOf || at < asOf);
}

async function linkedTo(
  tx: Database,
  actor: Actor,
  record: Version,
  asOf: Date | null,
): Promise<RecordSummary[]> {
  const candidates = record.contractId
    ? [{ id: record.contractId }]
    : await query<{ id: string }>(
        tx,
        sql`select id from itemised_records where contract_id = ${record.id}
            union select record_id from record_versions
            where table_name = 'itemised_records' and data ->> 'contract_id' = ${record.id}`,
      );
  const all = await versionsOf(
    tx,
    candidates.map(({ id }) => id),
  );
  const linked = candidates.flatMap(({ id }) => {
    const versions = all.filter((version) => version.id === id);
    const [known, sight] = [versionAt(versions, asOf), versions[0] && sightOf(actor, versions[0].facts)];
    const isLinked = known?.level === 'contract' || (known?.contractId === record.id && !known.isDeleted);
    return isLinked && sight ? summarise(known, sight) : [];
  });
  return linked.sort((one, other) => one.start.localeCompare(other.start));
}

/** A report that changed nothing within the viewer's sight is left out. */
async function historyOf(
  tx: Database,
  actor: Actor,
  versions: Version[],
  sight: Sight,
): Promise<ReportedChange[]> {
  const { id, number, kind, quarter, insurerId } = itemisedReports;
  const reports = await tx
    .select({ id, number, kind, quarter, insurerId })
    .from(itemisedReports)
    .where(
      inArray(
        id,
        versions.map(({ reportId }) => reportId),
      ),
    );
  return versions.flatMap(({ at, level, facts, isDeleted, reportId }, index) => {
    const before = versions[index + 1];
    const changes = changesBetween(before && sight.of(before.facts), sight.of(facts), level);
    if (changes.length === 0 && !isDeleted) return [];
    const report = found(reports.find((each) => each.id === reportId));
    const mayOpen = (actor.insurerId ?? report.insurerId) === report.insurerId;
    const outcome = isDeleted ? 'deleted' : before ? 'changed' : 'added';
    return { at, report: { ...report, id: mayOpen ? report.id : null }, outcome, changes };
  });
}

/** `inForceOn` is the day whose values are wanted, and `knownAt` the time at which they were known (III.1.3). */
export const showRecord = defineUseCase({
  event: 'show-itemised-record',
  permission: 'read-supervision',
  input: recordFilters.safeExtend({ id: recordId }),
  async run(context, { id, inForceOn, knownAt: asOf }): Promise<ShownRecord> {
    const { tx, actor, today, journal } = context;
    const versions = await versionsOf(tx, [id]);
    const present = found(versions[0]);
    const sight = found(sightOf(actor, present.facts));
    const known = versionAt(versions, asOf);
    journal.gave(itemisedRecords, versions, ['facts']);

    const { cededOn } = sight;
    const asked = inForceOn ?? today;
    const summary = summarise(known ?? present, sight);
    return {
      ...summary,
      source: await findSource(context, summary),
      facts: known ? sight.of(known.facts) : null,
      on: cededOn && asked >= cededOn ? addDays(cededOn, -1) : asked,
      asOf,
      cededOn,
      linked: known ? await linkedTo(tx, actor, known, asOf) : [],
      history: await historyOf(tx, actor, versions, sight),
    };
  },
});
