import { sql } from 'drizzle-orm';
import { insurers, licences } from '@/db/schema/insurers';
import { licenceRow } from '@/domain/insurers';
import type { Register } from '../imports/import-kind';

/** Every licence, with the business abroad of art. 14(1)(г)-(д). The file `insurers` has only the latest ones at home. */
export const licencesRegister: Register = {
  name: 'licences',
  schema: licenceRow,
  read: 'read-registers',
  tables: [licences, insurers],
  key: ['country', 'identification_code', 'line', 'host_country', 'valid_from'],
  current: sql`select l.*, i.country, i.identification_code, i.name from licences l join insurers i on i.id = l.insurer_id`,
};
