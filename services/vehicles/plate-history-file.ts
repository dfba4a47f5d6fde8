import { sql } from 'drizzle-orm';
import { vehicleKeyOf } from '@/db/schema/policies';
import { vehiclePlates, vehicles } from '@/db/schema/vehicles';
import { plateHistoryRowSchema } from '@/domain/vehicle-register';
import type { ImportKind } from '../imports/import-kind';
import { writeRows } from '../imports/write-plan';
import { visibleVehicles } from './vehicle-view';

/** § 2: the plates of past years. */
export const plateHistoryFile: ImportKind = {
  name: 'plate-history',
  schema: plateHistoryRowSchema,
  synonyms: {
    plate: ['ДКН', 'Рег. №'],
    vin: ['Рама', 'Номер на рама'],
    worn_from: ['От', 'From'],
    worn_to: ['До', 'To'],
  },
  upload: 'upload-vehicles',
  read: 'read-registers',
  needsApproval: false,
  skipsRefused: true,
  personal: true,
  tables: [vehiclePlates, vehicles],
  key: ['vehicle_id', 'plate', 'worn_to'],
  currentFor: (actor) => sql`
    select worn.*, v.vin, v.plate as current_plate
    from vehicle_plates worn join (${visibleVehicles(actor)}) v on v.id = worn.vehicle_id`,
  derived: { vehicle_id: 'uuid' },
  resolve: ({ tx }) =>
    tx.execute(sql`
      update staged s set vehicle_id = v.id, current_plate = v.plate
      from vehicles v where v.vehicle_key = ${vehicleKeyOf(sql`s.vin`, sql`s.current_plate`)}`),
  rules: ({ receivedOn }) => [
    { column: 'vin', code: 'vehicle-not-in-register', when: sql`plan.vehicle_id is null` },
    { column: 'worn_to', code: 'plate-still-worn', when: sql`plan.worn_to > ${receivedOn}` },
  ],
  write: (run) => writeRows(run, ['vehicle_id', 'plate', 'worn_from', 'worn_to']),
};
