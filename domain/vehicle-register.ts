import * as f from './fields';
import { FULL_VIN } from './plates';
import { province } from './provinces';
import { inOrder, record } from './record';
import { type CodeList, dealerPlate, descriptionFields, vehicleGroups } from './vehicles';

/** Letters in any order, case and separation. A Latin `b` is refused, since it may stand for `б` or for `в`. */
const groups = f.field({ type: 'text' }, (value) => {
  const letters = value
    .toLowerCase()
    .replace(/[^\p{L}\d]|и/gu, '')
    .replaceAll('a', 'а')
    .replaceAll('e', 'е');
  const known = vehicleGroups.filter((group) => letters.includes(group));
  const isKnown = known.length > 0 && known.length === new Set(letters).size;
  return isKnown ? known.join('') : new f.Invalid('not-in-list', { values: vehicleGroups.join(', ') });
});

const { engineCc, powerKw, seats, massF1, massF3, massG } = descriptionFields;

/** Art. 4(1), points 1-13. */
export const vehicleRowSchema = record({
  plate: f.plate,
  vin: f.vin,
  kind: f.text(100),
  ...{ engineCc, powerKw, seats, massF1, massF3, massG },
  fuel: f.text(100).orEmpty(),
  colour: f.text(100).orEmpty(),
  region: province.orEmpty(),
  stopped: f.flag.orEmpty(),
  deregisteredUninsured: f.flag.orEmpty(),
  group: groups.orEmpty(),
  previousPlate: f.plate.orEmpty(),
  endedOn: f.day.orEmpty(),
});

export const ownerTypes = ['person', 'company'] as const;

/** Art. 4(1), points 14 and 15. */
export const holdersRow = record({
  plate: f.plate,
  vin: f.vin,
  ownerType: f.choice('ownerType', ownerTypes),
  birthYears: f.text(),
});

/** The fields of a vehicle that hold a code, each with its list. */
export const codedFields: ReadonlyMap<string, CodeList> = new Map([
  ['kind', 'vehicle-kind'],
  ['fuel', 'fuel'],
  ['colour', 'colour'],
]);

/** § 2. A short chassis number needs the current plate to find its vehicle. */
export const plateHistoryRowSchema = record(
  {
    vin: f.vin,
    plate: f.plate,
    wornFrom: f.day.orEmpty(),
    wornTo: f.day,
    currentPlate: f.plate.orEmpty(),
  },
  inOrder('wornFrom', 'wornTo'),
  ({ vin, currentPlate }) =>
    vin && vin.length < FULL_VIN && currentPlate === null && { field: 'currentPlate', code: 'required' },
);

/** Art. 4(3). */
export const dealerPlateRowSchema = record({
  plate: dealerPlate,
  validTo: f.day,
  traderIdType: f.idType,
  traderId: f.personId('traderIdType'),
  traderName: f.text(),
  settlement: f.settlement.orEmpty(),
  address: f.text().orEmpty(),
  returnedOn: f.day.orEmpty(),
});

const vehicleStatuses = ['registered', 'stopped', 'deregistered', 'ended'] as const;

export type VehicleStatus = (typeof vehicleStatuses)[number];

export const vehicleSearchSchema = record({
  plateOrVin: f.text(50).orEmpty(),
  status: f.choice('vehicleStatus', vehicleStatuses).orEmpty(),
  region: province.orEmpty(),
});

export const dealerPlateSearchSchema = record({ plate: f.plate.orEmpty(), purpose: f.text(500).orEmpty() });
