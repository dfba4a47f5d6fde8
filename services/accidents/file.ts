import { sql } from 'drizzle-orm';
import { accidentProtocols } from '@/db/schema/accidents';
import { originOf, protocolSchema } from '@/domain/accidents';
import { ABROAD } from '@/domain/parties';
import { columnNames } from '../imports/columns';
import type { ImportKind, ImportRun } from '../imports/import-kind';
import { findInsurers, ownRecords } from '../imports/shared-rules';
import { writeRows } from '../imports/write-plan';
import { protocolRules } from './rules';

/** A row that names no origin is its sender's. For the Fund's staff that is the insurer it names, or else the Fund. */
async function resolveOrigin(run: ImportRun): Promise<void> {
  const { tx, sender } = run;
  await tx.execute(sql`
    update staged set
      origin = coalesce(origin, ${originOf(sender)}::text, case when insurer_code is null then 'G' else 'Z' end),
      insurer_code = coalesce(insurer_code, (select insurer_code from insurers where id = ${sender.insurerId}::uuid))`);
  await findInsurers(run);
}

/** The annex's own headers, with its Cyrillic letters for A and B. */
function annexHeaders(side: string, letter: string): Record<string, string[]> {
  return {
    [`${side}_vin`]: [`МПС ${letter} – Рама`],
    [`${side}_plate`]: [`МПС ${letter} – ДКН`],
    [`${side}_owner_name`]: [`МПС ${letter} – Собственик`],
    [`${side}_driver_name`]: [`МПС ${letter} – Водач`],
    [`${side}_insurer_code`]: [`МПС ${letter} – Застраховател`],
    [`${side}_policy_number`]: [`МПС ${letter} – Полица №`],
  };
}

export const protocolsFile: ImportKind = {
  name: 'accident-protocols',
  schema: protocolSchema,
  synonyms: {
    kind: ['Вид на протокол'],
    number: ['Номер на протокол', 'Protocol number'],
    date: ['Дата на протокол', 'Protocol date'],
    event_date: ['Дата на събитие'],
    event_country: ['Място на събитието – Държава'],
    event_settlement: ['Място на събитието – Населено място'],
    ...annexHeaders('a', 'А'),
    ...annexHeaders('b', 'В'),
  },
  upload: 'report-accidents',
  read: 'read-insurance',
  needsApproval: false,
  personal: true,
  tables: [accidentProtocols],
  key: ['number', 'event_date', 'kind', 'origin'],
  optionalKey: ['insurer_code'],
  current: sql`select p.*, i.insurer_code from accident_protocols p left join insurers i on i.id = p.insurer_id`,
  scope: ownRecords,
  derived: { insurer_id: 'uuid' },
  resolve: resolveOrigin,
  defaults: {
    event_country: sql`'BG'`,
    event_settlement: sql`case when s.event_country <> 'BG' then ${ABROAD} end`,
    // Sending a protocol again must not undo its withdrawal unasked.
    withdrawn: sql`coalesce(c.withdrawn, false)`,
  },
  rules: protocolRules,
  write: (run) =>
    writeRows(run, [...columnNames(run.kind).filter((name) => name !== 'insurer_code'), 'insurer_id']),
};
