import { sql } from 'drizzle-orm';
import { vehicleKeyOf } from '@/db/schema/policies';
import { isShortVin, vehiclePlates, vehicles } from '@/db/schema/vehicles';
import { FULL_VIN } from '@/domain/plates';
import { codedFields, vehicleRowSchema } from '@/domain/vehicle-register';
import type { CodeList } from '@/domain/vehicles';
import { readCodeBook } from '../codes/code-book';
import { column, columnNames } from '../imports/columns';
import type { ImportKind, ImportRule, ImportRun, Translate } from '../imports/import-kind';
import { writeRows } from '../imports/write-plan';
import { recordPlateMoves } from './plate-moves';
import { tellInsurers } from './tell-insurers';
import { visibleVehicles } from './vehicle-view';

/** Labels in either language become codes. */
async function readCodes({ tx }: ImportRun): Promise<Translate> {
  const book = await readCodeBook(tx);
  const coded = [...codedFields].map(([name, list]) => ({ name, codeOf: book.translator(list) }));
  return (values) => {
    for (const { name, codeOf } of coded) {
      const text = values[name];
      if (typeof text === 'string') values[name] = codeOf(text);
    }
  };
}

/** A short chassis number is known by its plate: the one in the row, or else the one that the row says it had. */
async function findKeys({ tx }: ImportRun): Promise<void> {
  const key = vehicleKeyOf(sql`s.vin`, sql`s.plate`);
  const formerKey = vehicleKeyOf(sql`s.vin`, sql`s.previous_plate`);
  await tx.execute(sql`
    update staged s set vehicle_key = coalesce(
      (select vehicle_key from vehicles where vehicle_key = ${key}),
      (select vehicle_key from vehicles where vehicle_key = ${formerKey}),
      ${key})
    where s.vehicle_key is null and (not ${isShortVin(sql`s.vin`)} or (s.vin, s.plate) is not null)`);
}

/** A retired code may stay where it is. */
function codeRule([name, list]: [string, CodeList]): ImportRule {
  const value = column(name, 'plan');
  const when = sql`${value} not in (select code from codes where list = ${list} and not retired)
    and ${value} is distinct from plan.before ->> ${name}::text`;
  return { column: name, code: 'unknown-code', when, params: { list: sql`${list}::text` } };
}

/** Two rows that came from different plates would end as one vehicle. */
const sameVehicleRule: ImportRule = {
  column: 'plate',
  code: 'plate-given-twice',
  when: sql`(plan.vin, plan.plate) in (
    select vin, plate from plan where ${isShortVin(sql`vin`)} and outcome in ('added', 'changed')
    group by vin, plate having count(*) > 1)`,
};

async function write(run: ImportRun): Promise<void> {
  await tellInsurers(run);
  await writeRows(
    run,
    columnNames(run.kind).filter((name) => name !== 'previous_plate'),
    {
      vehicle_key: vehicleKeyOf(sql`plan.vin`, sql`plan.plate`),
      previous_plate: sql`case
        when plan.previous_plate is not distinct from plan.before ->> 'previous_plate' and plan.plate <> plan.before ->> 'plate'
        then plan.before ->> 'plate' else plan.previous_plate end`,
    },
  );
  await recordPlateMoves(run);
}

/** MVR's daily changes (art. 5(3)), or its weekly snapshot (§ 1). */
export const vehiclesFile: ImportKind = {
  name: 'vehicles',
  schema: vehicleRowSchema,
  synonyms: {
    plate: ['ДКН', 'Рег. №', 'Рег. номер'],
    vin: ['Рама', 'Номер на рама', 'Шаси', 'Chassis'],
    kind: ['Вид МПС', 'Вид на превозно средство'],
    engine_cc: ['Обем', 'Обем на двигател'],
    power_kw: ['Мощност', 'Мощност на двигател'],
    seats: ['Места', 'Брой места'],
    mass_f1: ['F1'],
    mass_f3: ['F3'],
    mass_g: ['G'],
    fuel: ['Вид гориво'],
    colour: ['Основен цвят', 'Color'],
    region: ['Област', 'Регион', 'Province'],
    group: ['Група'],
  },
  upload: 'upload-vehicles',
  read: 'read-registers',
  needsApproval: false,
  skipsRefused: true,
  personal: true,
  tables: [vehicles, vehiclePlates],
  key: ['vehicle_key'],
  currentFor: visibleVehicles,
  translator: readCodes,
  derived: { vehicle_key: 'text' },
  // Known while the file is read for nearly all rows, so that `findKeys` need not rewrite them.
  derive: ({ vin }) => ({ vehicle_key: String(vin).length >= FULL_VIN ? String(vin) : null }),
  resolve: findKeys,
  defaults: {
    stopped: sql`false`,
    deregistered_uninsured: sql`false`,
    previous_plate: sql`c.previous_plate`,
  },
  rules: () => [...[...codedFields].map(codeRule), sameVehicleRule],
  write,
};
