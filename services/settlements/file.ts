import { settlements } from '@/db/schema/settlements';
import { settlementSchema } from '@/domain/settlements';
import type { ImportKind } from '../imports/import-kind';

export const settlementsFile: ImportKind = {
  name: 'settlements',
  schema: settlementSchema,
  synonyms: {
    code: ['ЕКАТТЕ', 'EKATTE', 'ЕКНМ', 'Код по ЕКАТТЕ'],
    name: ['Име', 'Име на населено място', 'Населено място', 'Settlement'],
    kind: ['Тип', 'Type'],
    municipality: ['Име на общината'],
    province: ['Име на областта', 'Region'],
    postcode: ['ПК', 'Postal code', 'ZIP'],
    name_latin: ['Транслитерация'],
  },
  upload: 'keep-registers',
  read: 'read-registers',
  needsApproval: false,
  tables: [settlements],
  key: ['code'],
};
