import { readInBatches } from '@/db/cursor';
import { type Accident, claimOf } from '@/domain/from-registers/claim';
import { contractOf, type InsuredVehicle } from '@/domain/from-registers/contract';
import { deferToFiled } from '@/domain/from-registers/defer';
import { type Pair, statedOf } from '@/domain/from-registers/stated';
import type { Facts } from '@/domain/itemised/facts';
import type { Day } from '@/domain/time';
import { pairsQuery } from './pairs-query';
import type { Scope } from './scope';

interface Row extends Pick<Pair, 'isDue' | 'isContractFiled'> {
  level: 'contract' | 'claim';
  id: string;
  vehicle: InsuredVehicle | null;
  accident: Accident | null;
  filed: { filedId: string; facts: Facts; notBefore: Day } | null;
}

function pairOf({ level, id, vehicle, accident, filed: stored, ...flags }: Row): Pair {
  const filed = stored
    ? { ...statedOf(stored.facts, level, id), notBefore: stored.notBefore, filedId: stored.filedId }
    : undefined;
  const registered = vehicle ? contractOf(id, vehicle) : accident && claimOf(id, accident, filed);
  return { ...flags, filed, registered: registered ? deferToFiled(registered, filed) : undefined };
}

/** The registers beside the supervisor's records, in batches: all contracts, and then all claims. */
export async function* readPairs(scope: Scope, { onlyDue }: { onlyDue: boolean }): AsyncIterable<Pair[]> {
  for await (const rows of readInBatches<Row>(pairsQuery(scope, onlyDue), 1000)) yield rows.map(pairOf);
}
