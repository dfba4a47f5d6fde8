import { sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { copyRows } from '@/db/copy';
import { orderedId } from '@/db/ordered-id';
import { type Facts, identifierOn } from '@/domain/itemised/facts';
import { mergeRecord } from '@/domain/itemised/merge';
import {
  type Complain,
  LISTED_FINDINGS,
  type Receipt,
  type ReportCounts,
  type Reported,
  type Tally,
} from '@/domain/itemised/reports';
import { transferRecord } from '@/domain/itemised/transfer';
import { formatDay } from '@/domain/time';
import type { Batch } from '@/formats/itemised/read-report';
import type { Admission } from './admit-report';
import { type Name, Shelf, type Shelved } from './shelf';

interface Run {
  admission: Admission;
  receipt: Receipt;
  /** Contracts with a fault on the receipt. Their claims are not blamed for it. */
  faulty: Set<string>;
}

/** Writes a report's records batch by batch. The caller takes it all back if the receipt has an error. */
export async function applyRecords(
  tx: Database,
  reportId: string,
  batches: AsyncIterable<Batch>,
  admission: Admission,
  receipt: Receipt,
): Promise<ReportCounts> {
  const none: Tally = { added: 0, changed: 0, unchanged: 0, deleted: 0 };
  const counts = { contract: { ...none }, claim: { ...none } };
  const run = { admission, receipt, faulty: new Set<string>() };
  await tx.execute(
    sql`create temp table seen (id uuid, line int, level text, identifier text, is_deleted boolean)`,
  );
  // The tables grow inside this transaction, so their statistics would mislead the planner.
  await tx.execute(sql`set local enable_seqscan = off`);

  for await (const { records, unread } of batches) {
    for (const id of unread) run.faulty.add(id);
    const names = records.flatMap((record) => namesIn(record, admission));
    const shelf = await Shelf.load(tx, names);
    const contracts = await loadContracts(tx, shelf, records, admission);
    const seen = records.flatMap((reported) => {
      const { level, id, line } = reported;
      const before = shelf.find(nameOf(reported, admission));
      const after = applyRecord(reported, before, { shelf, contracts }, run);
      if (!after && level === 'contract') run.faulty.add(id);
      if (after) counts[level === 'claim' ? level : 'contract'][shelf.put(before, after)]++;
      return after ? [[after.id, line, level, id, after.isDeleted]] : [];
    });
    await shelf.save(tx, reportId);
    await copyRows(tx, 'seen', ['id', 'line', 'level', 'identifier', 'is_deleted'], [seen]);
    if (receipt.errorCount >= LISTED_FINDINGS) break;
  }

  await tx.execute(sql`reset enable_seqscan`);
  await checkRepeats(tx, receipt);
  // A faulty claim may be the very one that was to be deleted or corrected.
  if (admission.mayCorrect && receipt.errorCount === 0) await checkClaimsLeftBehind(tx, receipt);
  await tx.execute(sql`drop table seen`);
  return counts;
}

function nameOf({ level, id }: Reported, { transfer, senderId }: Admission): Name {
  return { insurerId: transfer?.cedingId ?? senderId, level, identifier: id };
}

/** The record itself, and whichever may already have an identifier that it is given. */
function namesIn(record: Reported, admission: Admission): Name[] {
  const renamings = record.entries.filter(({ attribute }) => attribute === 'identifier');
  const given = [record.newId, ...renamings.map(({ entry }) => entry.value)].flatMap((identifier) =>
    identifier ? [{ insurerId: admission.senderId, level: record.level, identifier }] : [],
  );
  return [nameOf(record, admission), ...given];
}

function contractOf(
  { contractInsurer, contract }: Facts['constants'],
  admission: Admission,
): Name | undefined {
  const insurerId = admission.insurerIds.get(contractInsurer ?? admission.senderCode);
  return insurerId && contract ? { insurerId, level: 'contract', identifier: contract } : undefined;
}

/** The contracts that a batch's claims will point at. A correction may name only half of that link. */
function loadContracts(
  tx: Database,
  shelf: Shelf,
  records: Reported[],
  admission: Admission,
): Promise<Shelf> {
  const names = records.flatMap((record) => {
    if (record.level !== 'claim' || admission.transfer) return [];
    const stored = shelf.find(nameOf(record, admission))?.facts.constants;
    return contractOf({ ...stored, ...record.constants }, admission) ?? [];
  });
  return Shelf.load(tx, names);
}

function applyRecord(
  reported: Reported,
  before: Shelved | undefined,
  { shelf, contracts }: Record<'shelf' | 'contracts', Shelf>,
  run: Run,
): Shelved | undefined {
  const { admission, receipt } = run;
  const { level, id, line } = reported;
  const complain = receipt.about(line, level, id);
  const faultsBefore = receipt.errorCount;
  const facts = admission.transfer
    ? transferRecord(before?.facts, reported, admission.transfer, receipt)
    : mergeRecord(before?.facts, reported, admission, receipt);

  const after = facts
    ? {
        id: before?.id ?? orderedId(),
        level,
        contractId: before?.contractId ?? null,
        facts,
        isDeleted: false,
      }
    : before && { ...before, isDeleted: true };
  if (!after) return undefined;
  const identifier = shelf.takenName(after);
  if (identifier)
    complain(level === 'claim' ? 'III.2.2/2.3' : 'III.2.2/1.1', 'identifier-taken', { identifier });

  const isNew = (name: string): boolean => after.facts.constants[name] !== before?.facts.constants[name];
  if (level === 'claim' && ['contractInsurer', 'contract', 'eventDate'].some(isNew)) {
    after.contractId = linkContract(after.facts, contracts, run, complain);
    if (!after.contractId) return undefined;
  }
  return receipt.errorCount === faultsBefore ? after : undefined;
}

/** III.2.2/2.1 and 2.2: the contract, as the insurer that held it on the day of the event called it. */
function linkContract(
  { constants }: Facts,
  contracts: Shelf,
  { admission, faulty }: Run,
  complain: Complain,
): string | null {
  const { contractInsurer, contract: identifier, eventDate } = constants;
  if (!identifier || !eventDate || faulty.has(identifier)) return null;
  const name = contractOf(constants, admission);
  const contract = name && contracts.find(name);
  const holders = contract?.facts.series.identifier?.map(({ holder }) => holder);
  const params = { identifier, insurer: contractInsurer ?? '' };
  if (!contract || !holders?.includes(admission.senderId)) {
    complain('III.2.2/2.2', 'unknown-contract', params);
    return null;
  }
  const { holder } = identifierOn(contract.facts, eventDate) ?? {};
  const isSenders = [holder, holders.at(-1)].includes(admission.senderId);
  if (holder === name.insurerId && isSenders) return contract.id;
  complain('III.2.2/2.1', 'contract-held-by-another', { ...params, day: formatDay(eventDate) });
  return null;
}

type Seen = Pick<Reported, 'line' | 'level'> & { identifier: string };

async function checkRepeats(tx: Database, receipt: Receipt): Promise<void> {
  const repeated = await query<Seen & { other: number }>(
    tx,
    sql`select * from (select line, level, identifier, min(line) over (partition by id) as other,
          row_number() over (partition by id order by line) as turn from seen) each
        where turn > 1 order by line limit ${LISTED_FINDINGS}`,
  );
  for (const { line, level, identifier, other } of repeated)
    receipt.about(line, level, identifier)(level === 'claim' ? 'III.1.13' : 'III.1.12', 'record-repeated', {
      line: other,
    });
}

/** III.1.3 and III.2.2/2.2: no claim goes on naming a contract that is deleted, or an identifier that is corrected away. */
async function checkClaimsLeftBehind(tx: Database, receipt: Receipt): Promise<void> {
  const stillNamed = await query<Seen & { isDeleted: boolean; count: number }>(
    tx,
    sql`select line, seen.level, seen.identifier, seen.is_deleted as "isDeleted", count(*)::int
        from seen join itemised_records claim on claim.contract_id = seen.id and not claim.is_deleted
        where (select true from itemised_identifiers i where i.identifier = claim.facts #>> '{constants,contract}'
               and i.level = 'contract' and i.record_id = seen.id limit 1) is null
        group by 1, 2, 3, 4 order by line limit ${LISTED_FINDINGS}`,
  );
  for (const { line, level, identifier, isDeleted, count } of stillNamed) {
    const complain = receipt.about(line, level, identifier);
    if (isDeleted) complain('III.1.3', 'contract-has-claims', { count });
    else complain('III.2.2/2.2', 'claims-keep-old-identifier', { count });
  }
}
