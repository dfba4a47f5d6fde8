import { type SQL, sql } from 'drizzle-orm';
import { carriers } from '@/db/schema/carriers';
import { carrierRowSchema } from '@/domain/carriers';
import { CYRILLIC, LATIN } from '@/domain/plates';
import type { ImportKind } from '../imports/import-kind';
import { matchingIds } from '../listing';
import { carrierFilters, carriersMatching } from './carrier-view';

/** A licence number without what a spreadsheet or a keyboard changes: leading zeros, case and alphabet. */
function shapeOf(number: SQL): SQL {
  return sql`ltrim(translate(upper(${number} collate bulgarian), ${`${CYRILLIC} -`}, ${LATIN}), '0')`;
}

const lookalikes = sql`carriers c where c.eik = plan.eik and ${shapeOf(sql`c.licence_number`)} = ${shapeOf(sql`plan.licence_number`)}`;

export const carriersFile: ImportKind = {
  name: 'carriers',
  schema: carrierRowSchema,
  synonyms: {
    eik: ['БУЛСТАТ', 'ЕИК/БУЛСТАТ', 'UIC', 'Bulstat'],
    name: ['Име', 'Фирма', 'Превозвач', 'Carrier', 'Company'],
    licence_number: ['Лиценз', 'Лиценз №', '№ на лиценз', 'Номер на лиценз', 'License number', 'Licence'],
    licence_kind: ['Вид лиценз', 'Вид на лиценз', 'License kind'],
    valid_from: ['Валиден от', 'Начална дата'],
    valid_to: ['Валиден до', 'Крайна дата', 'Valid until'],
    address: ['Адрес на управление'],
  },
  upload: 'upload-carriers',
  read: 'read-registers',
  needsApproval: true,
  tables: [carriers],
  key: ['eik', 'licence_number'],
  matching: matchingIds(carriers, carrierFilters, carriersMatching),
  rules: () => [
    {
      column: 'licence_number',
      code: 'licence-looks-alike',
      severity: 'warning',
      when: sql`plan.outcome = 'added' and exists (select from ${lookalikes})`,
      params: { number: sql`(select min(c.licence_number) from ${lookalikes})` },
    },

    { column: 'valid_to', code: 'ends-before-start', when: sql`plan.valid_to < plan.valid_from` },
  ],
};
