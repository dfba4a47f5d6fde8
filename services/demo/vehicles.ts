import { isNull } from 'drizzle-orm';
import { database } from '@/db/connection';
import { policyObjects } from '@/db/schema/policies';
import { dealerPlates } from '@/db/schema/vehicles';
import { addDays, type Day } from '@/domain/time';
import { atTime } from '../clock';
import { demoFleet } from './fleet';
import { cycle, inventEik } from './invent';
import { pairOf } from './invented-owners';
import { loadTable, type Row } from './load-table';

/** The last has been returned. */
export const demoDealerPlates = ['101B001', '101B002', '102B001', '103B001'] as const;

const REPLATED = { plate: pairOf(1).plate, before: 'CA0902XX' };
const STOPPED = pairOf(7).plate;
const DEREGISTERED: Row = { plate: 'PB0901XX', vin: 'ZZD00000000000901', kind: 'car', region: 'PDV' };

export const demoCoverChecks = [
  { story: 'insured', by: 'plate', number: pairOf(0).plate },
  { story: 'byVin', by: 'vin', number: 'ZZD00000000000003' },
  { story: 'newPlate', by: 'plate', number: REPLATED.plate },
  { story: 'deregistered', by: 'plate', number: String(DEREGISTERED.plate) },
] as const;

const fleetRows = demoFleet.map(
  ({ plate, vin, kind, seats, fuel, colour, region, group, ...vehicle }): Row => ({
    ...{ plate, vin, kind, seats, fuel, colour, region, group },
    engine_cc: vehicle.engineCc,
    power_kw: vehicle.powerKw,
    mass_f1: vehicle.massF1,
    mass_f3: vehicle.massF3,
    mass_g: vehicle.massG,
  }),
);

async function vehiclesOfPastPolicies(): Promise<Row[]> {
  const { vin, plate, type } = policyObjects;
  const insured = await database()
    .selectDistinct({ vin, plate })
    .from(policyObjects)
    .where(isNull(type))
    .orderBy(vin);
  return insured.map((numbers, index) => ({
    ...fleetRows[index % fleetRows.length],
    ...numbers,
    region: 'SOF',
    group: null,
  }));
}

function dealerPlateRows(today: Day): Row[] {
  return demoDealerPlates.map((plate, index) => ({
    plate,
    valid_to: addDays(today, 400 + 30 * index),
    trader_id_type: 'eik',
    trader_id: inventEik(7000 + Number(plate.slice(0, 3))),
    trader_name: `„Примерен автовнос ${plate.charAt(2)}“ ЕООД`,
    settlement: cycle(['68134', '68134', '56784', '10135'], index),
    address: `бул. „Измислен“ ${plate.charAt(2)}`,
    returned_on: index === demoDealerPlates.length - 1 ? addDays(today, -30) : null,
  }));
}

/** A first snapshot from MVR, and yesterday's changes to it. */
export async function loadDemoVehicles(today: Day): Promise<void> {
  if ((await database().$count(dealerPlates)) > 0) return;
  const past = await vehiclesOfPastPolicies();
  const lapsed = { ...fleetRows[0], ...DEREGISTERED };
  const withOldPlate = past.map((row) =>
    row.plate === REPLATED.plate ? { ...row, plate: REPLATED.before } : row,
  );
  await atTime(`${addDays(today, -60)}T04:00Z`, () =>
    loadTable('vehicles', [...fleetRows, ...withOldPlate, lapsed]),
  );

  const changes = past.map((row) => ({ ...row, stopped: String(row.plate === STOPPED) }));
  await atTime(`${addDays(today, -1)}T04:00Z`, () =>
    loadTable('vehicles', [...changes, { ...lapsed, deregistered_uninsured: 'true' }]),
  );
  await loadTable('dealer-plates', dealerPlateRows(today));
}
