import { damagedObject } from './claims';
import * as f from './fields';
import { changeReason } from './history';
import type { PersonId } from './identifiers';
import type { Actor } from './permissions';
import { inOrder, record } from './record';
import type { FieldProblem } from './refusal';

/** Annex 2, part 3: the police's two kinds of protocol, the drivers' own statement, and any other document. */
export const protocolKinds = ['1', '2', '3', '4'] as const;

/** The traffic police, an insurer, the Guarantee Fund. */
export const protocolOrigins = ['K', 'Z', 'G'] as const;

export const participants = ['A', 'B'] as const;

/** The prefix of each participant's fields. */
export const sides = ['a', 'b'] as const;

export type Side = (typeof sides)[number];

export const findings = ['uninsured-at-fault', 'claimed-twice'] as const;

export type Finding = (typeof findings)[number];

/** The one origin that a sender may report. The Fund's staff load protocols of any. */
export function originOf({ role }: Pick<Actor, 'role'>): 'K' | 'Z' | null {
  return role === 'mvr' ? 'K' : role === 'insurer' ? 'Z' : null;
}

/** The owner and the driver of each participant. The annex takes no address for them. */
export const protocolPersons = sides.flatMap((side) =>
  (['Owner', 'Driver'] as const).map((role) => ({
    side,
    role,
    idType: `${side}${role}IdType` as const,
    id: `${side}${role}Id` as const,
    name: `${side}${role}Name` as const,
  })),
);

export const personFields = protocolPersons.flatMap(({ idType, id, name }) => [idType, id, name]);

export function personsOf(values: Record<string, unknown>): PersonId[] {
  return protocolPersons
    .filter(({ id }) => values[id])
    .map(({ idType, id }) => ({ idType: values[idType], id: values[id] }) as PersonId);
}

/** A foreigner may have a name alone. An identifier comes with its type and the name. */
const personRules = protocolPersons.flatMap(({ role, idType, id, name }) => {
  const needs =
    (given: string, needed: string) =>
    (values: Record<string, unknown>): FieldProblem | false =>
      !!values[given] && values[needed] === null && { field: needed, code: 'required' };
  const drives = (values: Record<string, unknown>): FieldProblem | false =>
    role === 'Driver' && values[idType] === 'eik' && { field: idType, code: 'company-cannot-drive' };
  return [needs(id, idType), needs(idType, id), needs(id, name), drives];
});

const insurerCode = f.numbered('insurer-code').orEmpty();

/** Annex 2, part 3. The rules that also depend on stored values are in `services/accidents/rules.ts`. */
export const protocolSchema = record(
  {
    kind: f.choice('protocolKind', protocolKinds, { 1: ['КП'], 2: ['ППТП', 'ПТП'], 3: ['ДКП'] }),
    number: f.reference(),
    date: f.day.orEmpty(),
    origin: f.choice('protocolOrigin', protocolOrigins, { K: ['К', 'КАТ'], G: ['ГФ'] }).orEmpty(),
    insurerCode,
    eventDate: f.day,
    eventCountry: f.country.orEmpty(),
    eventSettlement: f.settlement.orEmpty(),
    aVin: f.vin.orEmpty(),
    aPlate: damagedObject,
    aOwnerIdType: f.idType.orEmpty(),
    aOwnerId: f.personId('aOwnerIdType').orEmpty(),
    aOwnerName: f.text().orEmpty(),
    aDriverIdType: f.idType.orEmpty(),
    aDriverId: f.personId('aDriverIdType').orEmpty(),
    aDriverName: f.text().orEmpty(),
    aInsurerCode: insurerCode,
    aPolicyNumber: f.reference().orEmpty(),
    bVin: f.vin.orEmpty(),
    bPlate: damagedObject,
    bOwnerIdType: f.idType.orEmpty(),
    bOwnerId: f.personId('bOwnerIdType').orEmpty(),
    bOwnerName: f.text().orEmpty(),
    bDriverIdType: f.idType.orEmpty(),
    bDriverId: f.personId('bDriverIdType').orEmpty(),
    bDriverName: f.text().orEmpty(),
    bInsurerCode: insurerCode,
    bPolicyNumber: f.reference().orEmpty(),
    // The annex writes the two letters in Cyrillic.
    atFault: f.choice('participant', participants, { A: ['А'], B: ['В', 'Б'] }),
    withdrawn: f.flag.orEmpty(),
  },
  ...personRules,
  ({ date, eventDate }) =>
    date && eventDate && date < eventDate && { field: 'date', code: 'before-the-event' },
);

export const withdrawalForm = record({ reason: changeReason });

export const protocolSearchSchema = record(
  {
    plateOrVin: f.text(50).orEmpty(),
    number: f.reference().orEmpty(),
    since: f.day.orEmpty(),
    until: f.day.orEmpty(),
    origin: protocolSchema.shape.origin,
    finding: f.choice('accidentFinding', findings).orEmpty(),
  },
  inOrder('since', 'until'),
);
