import type { objectTypes } from '@/domain/policies';
import type { Findings } from '@/domain/refusal';
import { registrationFields, type VehicleDetails, vehicleDetails } from '@/domain/vehicles';
import type { Desk } from './desk';

export type Described = VehicleDetails & { vin: string | null; plate: string | null };

export const describingFields = ['vin', 'plate', ...Object.keys(vehicleDetails.shape)] as (keyof Described)[];

export const noDetails: VehicleDetails = vehicleDetails.parse({});

const TOWED = ['trailer', 'semi-trailer', 'caravan'];
const CARRYING_PEOPLE = ['car', 'bus', 'camper', 'trolleybus', 'tram'];

/** The fields that `given` fills, over `base`. */
export function overlay(base: Described, given: Partial<Described>): Described {
  return Object.fromEntries(describingFields.map((name) => [name, given[name] ?? base[name]])) as Described;
}

/** Art. 8(3)-(4): what came from MVR cannot be replaced. Sending the same value is harmless. */
export function checkAgainstMvr(
  known: Described,
  given: Partial<Described>,
  isWhole: boolean,
  findings: Findings,
): void {
  for (const name of describingFields) {
    const [value, theirs] = [given[name] ?? null, known[name]];
    if (value !== null && value !== theirs && (isWhole || theirs !== null))
      findings.add(name, 'comes-from-mvr');
  }
}

/** Annex 1, part 1, for a vehicle that the insurer describes. Returns it with labels turned into codes. */
export function checkDescription(
  { codes }: Desk,
  type: (typeof objectTypes)[number],
  given: Described,
  findings: Findings,
): Described {
  const vehicle = { ...given };
  const need = (...names: (keyof Described)[]): void =>
    names.filter((name) => vehicle[name] === null).forEach((name) => findings.add(name, 'required'));
  const forbid = (...names: (keyof Described)[]): void =>
    names
      .filter((name) => vehicle[name] !== null)
      .forEach((name) => findings.add(name, 'not-for-this-object'));

  for (const [name, list] of [
    ['kind', 'vehicle-kind'],
    ['make', 'make'],
    ['fuel', 'fuel'],
    ['colour', 'colour'],
    ['model', 'model'],
  ] as const) {
    const text = vehicle[name];
    if (text === null || (name === 'model' && text === 'other')) continue;
    const code = codes.find(list, text, name === 'model' ? (vehicle.make ?? '') : '');
    if (code) vehicle[name] = code;
    else findings.add(name, 'unknown-code', { list });
  }
  need('vin', 'kind', 'make', 'fuel', 'colour');
  (vehicle.make === 'other' ? need : forbid)('makeDescription');
  if (vehicle.model === 'other') need('modelDescription');
  else if (vehicle.modelDescription === null) need('model');
  else if (vehicle.model !== null) forbid('modelDescription');

  // The annex leaves open which kinds need these; a vehicle gives those that it has.
  const kind = vehicle.kind ?? '';
  if (CARRYING_PEOPLE.includes(kind)) need('seats');
  if (kind && !TOWED.includes(kind)) {
    need('powerKw');
    if (!['electric', 'hydrogen'].includes(vehicle.fuel ?? '') && vehicle.registrationKind !== 'temporary')
      need('engineCc');
  }

  if (type === 'unregistered') forbid('plate', ...(Object.keys(registrationFields) as (keyof Described)[]));
  if (type === 'registered') need('plate', 'registrationKind', 'firstRegisteredOn');
  if (vehicle.registrationKind && vehicle.registrationKind !== 'permanent') need('registrationValidTo');
  return vehicle;
}
