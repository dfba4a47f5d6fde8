import { z } from 'zod';
import * as f from './fields';
import type { Party } from './parties';

/** Art. 4(1), point 13. A vehicle may be in several. */
export const vehicleGroups = ['а', 'б', 'в', 'г', 'д', 'е'] as const;

/** State bodies' vehicles, those under a special regime, and wanted ones. Nothing is ever told of them (art. 9(5)). */
export const SECRET_GROUP = 'б';

export const registrationKinds = ['permanent', 'temporary', 'transit'] as const;

export const codeLists = [
  'vehicle-kind',
  'make',
  'model',
  'fuel',
  'colour',
  'sticker-reason',
  'termination-reason',
] as const;

export type CodeList = (typeof codeLists)[number];

/** Annex 1, part 1: `NNN B NNN` or `NN B NNN`. */
export const dealerPlate = f.field({ type: 'identifier' }, (value) => {
  const folded = f.plate.safeParse(value).data ?? '';
  return /^\d{2,3}B\d{3}$/.test(folded) ? folded : new f.Invalid('bad-dealer-plate');
});

/** What describes a vehicle, beside its chassis number and plate. The first five hold codes of the lists. */
export const descriptionFields = {
  kind: f.reference().orEmpty(),
  make: f.reference().orEmpty(),
  model: f.reference().orEmpty(),
  fuel: f.reference().orEmpty(),
  colour: f.reference().orEmpty(),
  makeDescription: f.text(100).orEmpty(),
  modelDescription: f.text(100).orEmpty(),
  seats: f.integer(0, 500).orEmpty(),
  engineCc: f.integer(0, 100_000).orEmpty(),
  powerKw: f.integer(0, 5000).orEmpty(),
  massF1: f.integer(0, 500_000).orEmpty(),
  massF3: f.integer(0, 500_000).orEmpty(),
  massG: f.integer(0, 500_000).orEmpty(),
};

export const registrationFields = {
  registrationKind: f.choice('registrationKind', registrationKinds).orEmpty(),
  /** Of a dealer plate too. */
  registrationValidTo: f.day.orEmpty(),
  firstRegisteredOn: f.day.orEmpty(),
};

export const vehicleDetails = z.object({ ...descriptionFields, ...registrationFields });

export type VehicleDetails = z.output<typeof vehicleDetails>;

/** What a lookup found (art. 9(7)). From the Fund's own register it has no make, model, registration or persons. */
export interface LookedUp {
  vehicle: VehicleDetails & {
    plate: string;
    vin: string;
    stoppedOn: string | null;
    deregisteredOn: string | null;
  };
  owners: Party[];
  users: Party[];
  comingOwner: Party | null;
}
