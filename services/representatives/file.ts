import { type SQL, sql } from 'drizzle-orm';
import { representatives } from '@/db/schema/representatives';
import { representativeRowSchema } from '@/domain/representatives';
import { columnNames } from '../imports/columns';
import { type ImportKind, type ImportRun, lateRule } from '../imports/import-kind';
import { writeRows } from '../imports/write-plan';
import { matchingIds } from '../listing';
import { representativeFilters, representativesMatching, representativeTables } from './representative-view';

/** An appointment or an ending is news, and starts the term. A new telephone number has no date to count from. */
const isNews = sql`(plan.outcome = 'added'
  or (plan.appointed_on, plan.ended_on) is distinct from ((plan.before ->> 'appointed_on')::date, (plan.before ->> 'ended_on')::date))`;

/** The code, or failing that the name, finds the insurer's record, whose name is then the one that counts. */
async function findInsurers({ tx }: ImportRun): Promise<void> {
  await tx.execute(sql`
    insert into problems ("row", "column", severity, code, params)
    select s."row", 'insurer_name', 'warning', 'insurer-named-otherwise', jsonb_build_object('name', i.name)
    from staged s join insurers i using (insurer_code) where lower(i.name) <> lower(s.insurer_name)`);
  await tx.execute(sql`
    update staged s set insurer_id = i.id, insurer_name = i.name, insurer_code = i.insurer_code
    from insurers i
    where i.country = s.insurer_country
      and case when s.insurer_code is null then lower(i.name) = lower(s.insurer_name) else i.insurer_code = s.insurer_code end`);
}

export const representativesFile: ImportKind = {
  name: 'representatives',
  schema: representativeRowSchema,
  synonyms: {
    insurer_name: ['Наименование на застрахователя', 'Insurer name'],
    country: ['Държава на представителя', 'Държава членка', 'Member state'],
    name: ['Име', 'Представител', 'Representative', 'Име на представителя'],
    appointed_on: ['Дата на назначаване на представителя', 'Date of appointment'],
    code: ['Код на представителя'],
    city: ['Град/населено място', 'Town'],
    email: ['Имейл', 'Ел. поща'],
    fax: ['Телефакс'],
  },
  upload: 'upload-representatives',
  read: 'read-representatives',
  needsApproval: true,
  tables: representativeTables,
  key: ['insurer_country', 'insurer_name', 'country', 'name'],
  current: sql`select r.*, i.insurer_code from representatives r left join insurers i on i.id = r.insurer_id`,
  scope: (insurerId) => sql`insurer_id = ${insurerId}`,
  matching: matchingIds(representatives, representativeFilters, representativesMatching),
  firstDay: 'appointed_on',
  derived: { insurer_id: 'uuid', due_on: 'date' },
  // Art. 18(2) binds the insurer, so the term runs only for what an insurer sends itself.
  derive: ({ appointedOn, endedOn }, { sender, calendar, settings }) => ({
    due_on:
      sender.insurerId &&
      calendar.afterDays(String(endedOn ?? appointedOn), settings.representativeNoticeDays),
  }),
  resolve: findInsurers,
  rules({ sender, receivedOn }) {
    const late = lateRule('appointed_on', receivedOn);
    const unlinked = sql`plan.insurer_id is null`;
    const isAnothers = sql`${sender.insurerId}::uuid is not null and plan.insurer_id is distinct from ${sender.insurerId}::uuid`;
    return [
      { column: 'insurer_code', code: 'not-your-record', when: isAnothers },
      {
        column: 'insurer_code',
        code: 'unknown-insurer',
        when: sql`${unlinked} and plan.insurer_code is not null`,
      },
      {
        column: 'insurer_name',
        code: 'insurer-not-registered',
        severity: 'warning',
        when: sql`${unlinked} and plan.insurer_country = 'BG'`,
      },
      { column: 'ended_on', code: 'ends-before-start', when: sql`plan.ended_on < plan.appointed_on` },
      { ...late, when: sql`${late.when} and ${isNews}` },
    ];
  },
  async review({ tx }) {
    await tx.execute(sql`update plan set due_on = null where due_on is not null and not ${isNews}`);
  },
  write(run) {
    const term = (name: string, value: SQL): SQL => sql`case when plan.due_on is not null then ${value}
      when not ${isNews} then (select ${sql.identifier(name)} from representatives kept where kept.id = plan.record_id) end`;
    return writeRows(
      run,
      [...columnNames(run.kind).filter((name) => name !== 'insurer_code'), 'insurer_id'],
      {
        due_on: term('due_on', sql`plan.due_on`),
        reported_on: term('reported_on', sql`${run.receivedOn}::date`),
      },
    );
  },
};
