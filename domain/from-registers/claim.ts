import { isObjectCode } from '../claims';
import type { Entry } from '../itemised/facts';
import { FOREIGN, values } from '../itemised/values';
import { addDays, type Day } from '../time';
import { balanceOn, changesOf, dailySums, type Dated, inOrder } from './amounts';
import type { Stated } from './stated';

/** A claim of the register, which is one injured party's and so a sub-claim (III.1.13). */
interface RegisteredClaim {
  id: string;
  number: string;
  damageKind: string;
  damagedObject: string;
  /** The first reserve, on the day of filing or of an earlier movement. */
  opening: Dated;
  reserveChanges: Dated[];
  payments: Dated[];
  /** Refusals and reopenings, in the order in which they count. */
  turns: { day: Day; isRefusal: boolean }[];
}

/** The claims for one insured vehicle, day and country. */
export interface Accident {
  contractInsurer: string;
  contract: string;
  contractStartsOn: Day;
  eventDate: Day;
  country: string;
  claims: RegisteredClaim[];
}

/** The home of a damaged vehicle that has no Bulgarian plate, by the annex's code for it. */
const VEHICLE_HOMES: Record<string, string | null> = { ZZZ300: null, ZZZ901: FOREIGN };

function kindOf({ damageKind, damagedObject }: RegisteredClaim): Stated['constants'] {
  const home = isObjectCode(damagedObject) ? VEHICLE_HOMES[damagedObject] : 'BG';
  if (damageKind === '2') return { kind: 'injury', vehicleCountry: null };
  return { kind: home === undefined ? 'property' : 'vehicle', vehicleCountry: home ?? null };
}

/** Open from the event (III.1.15), and closed while refused or without a reserve (Annex 2, part 2). */
function statusesOf(eventDate: Day, reserves: Dated[], turns: RegisteredClaim['turns']): Entry[] {
  const changes = reserves
    .map(({ day, amount }) => {
      const isRefused = turns.findLast((turn) => turn.day <= day)?.isRefusal;
      return { day, value: isRefused || amount === '0.00' ? 'closed' : 'open' };
    })
    .filter(({ value }, index, all) => value !== (all[index - 1]?.value ?? 'open'));
  // III.1.2(b): a reopening goes under the day before, and so does the opening of one that closed at once.
  const opensOn = changes[0]?.day === eventDate ? addDays(eventDate, -1) : eventDate;
  return [
    { day: opensOn, value: 'open' },
    ...changes.map(({ day, value }) => ({ day: value === 'open' ? addDays(day, -1) : day, value })),
  ];
}

function subClaimOf(claim: RegisteredClaim, id: string, eventDate: Day): Stated {
  const { opening, reserveChanges, payments, turns } = claim;
  // A payment in euro turns the reserve to euro too.
  const ledger = [opening, ...reserveChanges, ...payments.map((paid) => ({ ...paid, amount: '0.00' }))];
  const reserves = inOrder([...ledger, ...turns].map(({ day }) => day)).map((day) => balanceOn(ledger, day));
  return {
    level: 'subClaim',
    id,
    source: { register: 'claims', id: claim.id },
    constants: { ...kindOf(claim), vehicleCategory: null, citizenship: null },
    series: {
      status: statusesOf(eventDate, reserves, turns),
      payment: dailySums(payments),
      reserve: changesOf(reserves),
    },
  };
}

/** A sub-claim keeps the identifier under which it is on file: ours, its number, or any, if its number names the claim. */
function subClaimIds(id: string, claims: RegisteredClaim[], filed: string[]): string[] {
  const unclaimed = filed.find((name) => !claims.some((claim) => [claim.id, claim.number].includes(name)));
  return claims.map(
    (claim) =>
      [claim.id, claim.number].find((name) => filed.includes(name)) ??
      (claim.number === id && unclaimed ? unclaimed : claim.id),
  );
}

export function claimOf(id: string, accident: Accident, filed?: Stated): Stated {
  const { contractInsurer, contract, eventDate, country, claims } = accident;
  const ids = subClaimIds(id, claims, filed?.subClaims?.map((part) => part.id) ?? []);
  const subClaims = claims.map((claim, index) => subClaimOf(claim, ids[index] ?? claim.id, eventDate));
  return {
    level: 'claim',
    id,
    notBefore: accident.contractStartsOn,
    source: subClaims[0]?.source,
    constants: { contractInsurer, contract, eventDate, country: values.country.read(country) ?? FOREIGN },
    series: {},
    subClaims,
  };
}
