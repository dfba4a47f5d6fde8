import { sql } from 'drizzle-orm';
import { insurers, licences, licensingNotices } from '@/db/schema/insurers';
import { representatives } from '@/db/schema/representatives';
import { type LicensingChange, licensingSchema, noticeDueOn } from '@/domain/licensing';
import { column, columnsOf, commaList, SQL_TYPES } from '../imports/columns';
import { type ImportKind, lateRule } from '../imports/import-kind';
import { insurerCodeIsFree, insurerSynonyms } from '../insurers/file';
import { applyChanges } from './apply-changes';
import { foreseeChanges } from './foresee-changes';

const sentColumns = columnsOf({ schema: licensingSchema }).map(
  ({ name, type }) => sql`${column(name)} ${sql.raw(SQL_TYPES[type])}`,
);

/** KFN's licensing changes (art. 16). A row is an event, which acts on an insurer and its licences. */
export const licensingFile: ImportKind = {
  name: 'licensing',
  schema: licensingSchema,
  synonyms: {
    ...insurerSynonyms,
    action: ['Действие', 'Вид промяна'],
    line: ['Вид застраховка', 'Line'],
    decided_on: ['Дата на решение', 'Дата на решението', 'Дата на уведомлението', 'Decision date'],
    effective_on: ['Дата на влизане в сила', 'Effective date'],
    decision_number: ['Решение', 'Решение №', 'Номер на решение'],
  },
  upload: 'upload-licensing',
  read: 'read-registers',
  needsApproval: true,
  tables: [licensingNotices, insurers, licences, representatives],
  key: ['country', 'identification_code', 'decided_on', 'action', 'line'],
  optionalKey: ['host_country', 'regime'],
  current: sql`select n.id, n.version, sent.* from licensing_notices n, jsonb_to_record(n.sent) as sent (${commaList(sentColumns)})`,
  derived: { insurer_name: 'text', valid_from: 'date', valid_to: 'date', due_on: 'date' },
  derive: (change, { calendar, settings }) => ({
    due_on: noticeDueOn(change as LicensingChange, calendar, settings),
  }),
  resolve: ({ tx }) =>
    tx.execute(sql`
      update staged s set host_country = nullif(host_country, 'BG'), insurer_name = (
        select name from insurers i where (i.country, i.identification_code) = (s.country, s.identification_code))`),
  rules: ({ receivedOn }) => [
    { column: null, code: 'notice-differs', when: sql`plan.outcome = 'changed'` },
    { column: 'decided_on', code: 'decided-in-future', when: sql`plan.decided_on > ${receivedOn}` },
    insurerCodeIsFree,
    lateRule('decided_on', receivedOn),
  ],
  review: foreseeChanges,
  write: applyChanges,
};
