import { exemptVehicles } from '@/db/schema/exempt-vehicles';
import { exemptVehicleRowSchema } from '@/domain/exempt-vehicles';
import type { ImportKind } from '../imports/import-kind';
import { matchingIds } from '../listing';
import { exemptVehicleFilters, exemptVehiclesMatching, exemptVehicleTables } from './exempt-vehicle-view';

export const exemptVehiclesFile: ImportKind = {
  name: 'exempt-vehicles',
  schema: exemptVehicleRowSchema,
  synonyms: {
    country: ['Държава членка', 'Member state', 'Код на държава членка'],
    category: ['Категория МПС', 'Категории МПС', 'Vehicle category'],
    notes: ['Бележка', 'Забележка', 'Note'],
    received_on: ['Дата на получаване', 'Date received'],
  },
  upload: 'keep-registers',
  read: 'read-registers',
  needsApproval: true,
  tables: exemptVehicleTables,
  key: ['country', 'category'],
  matching: matchingIds(exemptVehicles, exemptVehicleFilters, exemptVehiclesMatching),
};
