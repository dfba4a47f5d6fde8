import { type Day, formatDay } from '../time';
import { type Facts, identifierOn, identifiersOf, isKnownAs } from './facts';
import { checkSubClaimIds } from './merge';
import { type Complain, type Receipt, type Reported, subClaimName } from './reports';

export interface Transfer {
  cedingId: string;
  acquirerId: string;
  day: Day;
}

/** III.1.6: a record with its new holder and identifiers. A sub-claim that is not listed keeps its identifier. */
export function transferRecord(
  stored: Facts | undefined,
  { level, id, newId, line, subClaims: listed }: Reported,
  transfer: Transfer,
  receipt: Receipt,
): Facts | null {
  const complain = receipt.about(line, level, id);
  if (!stored || identifierOn(stored)?.holder !== transfer.cedingId) {
    complain('III.1.6', 'not-in-portfolio');
    return stored ?? null;
  }
  const facts = handOver(stored, newId, transfer, complain);
  if (!stored.subClaims) return facts;

  const renamed = new Map<Facts, Reported>();
  for (const part of listed) {
    const about = receipt.about(part.line, 'subClaim', subClaimName(id, part.id));
    const known = stored.subClaims.find((subClaim) => isKnownAs(subClaim, transfer.cedingId, part.id));
    const earlier = known && renamed.get(known);
    if (!known) about('III.1.6', 'not-in-portfolio');
    else if (earlier) about('III.1.13', 'record-repeated', { line: earlier.line });
    else renamed.set(known, part);
  }
  if (facts === stored) return stored;
  const subClaims = stored.subClaims.map((each) =>
    handOver(each, renamed.get(each)?.newId, transfer, complain),
  );
  checkSubClaimIds(subClaims, complain);
  return { ...facts, subClaims };
}

function handOver(
  facts: Facts,
  newId: string | undefined,
  { acquirerId, day }: Transfer,
  complain: Complain,
): Facts {
  const latest = identifierOn(facts);
  if (!latest || latest.day >= day) {
    complain('III.1.6', 'transfer-too-early', { day: formatDay(latest?.day ?? day) });
    return facts;
  }
  const identifier = [...identifiersOf(facts), { day, value: newId ?? latest.value, holder: acquirerId }];
  return { ...facts, series: { ...facts.series, identifier } };
}
