import { type SQL, sql } from 'drizzle-orm';
import { insurers } from '@/db/schema/insurers';
import { insurerFields, insurerRowSchema, type Line, lines } from '@/domain/insurers';
import { snakeCase } from '@/domain/record';
import { column } from '../imports/columns';
import type { ImportKind, ImportRule, ImportRun } from '../imports/import-kind';
import { writeRows } from '../imports/write-plan';
import { matchingIds } from '../listing';
import { linkRepresentatives } from '../representatives/link-representatives';
import { insurerFilters, insurersMatching, insurerTables } from './insurer-view';

export const insurerSynonyms = {
  country: ['Държава по седалище', 'Home country', 'Страна'],
  identification_code: ['ЕИК', 'EIK', 'БУЛСТАТ', 'UIC', 'ЕИК/БУЛСТАТ'],
  name: ['Име', 'Фирма', 'Застраховател', 'Insurer', 'Company', 'Наименование на застрахователя'],
  address: ['Адрес на управление'],
  email: ['Имейл', 'Ел. поща', 'Mail'],
  fax: ['Телефакс'],
  website: ['Уебсайт', 'Сайт', 'Web'],
};

/** A line's two columns. They stand for its latest licence in Bulgaria. */
function datesOf(line: Line): { from: string; to: string } {
  const prefix = line.replace('-', '_');
  return { from: `${prefix}_from`, to: `${prefix}_to` };
}

function licencesOf(insurerId: SQL, line: Line): SQL {
  return sql`licences l where l.insurer_id = ${insurerId} and l.line = ${line} and l.host_country = 'BG'`;
}

function latest(line: Line): SQL {
  const { from, to } = datesOf(line);
  return sql`left join lateral (
    select valid_from as ${column(from)}, valid_to as ${column(to)}
    from ${licencesOf(sql`insurers.id`, line)} order by valid_from desc limit 1) ${column(line)} on true`;
}

function licenceRules(line: Line): ImportRule[] {
  const names = datesOf(line);
  const [from, to] = [column(names.from, 'plan'), column(names.to, 'plan')];
  const storedFrom = sql`(plan.before ->> ${names.from}::text)::date`;
  const reachesAnEarlierOne = sql`exists (
    select from ${licencesOf(sql`plan.record_id`, line)} and l.valid_from < ${storedFrom} and l.valid_to >= ${from})`;
  return [
    {
      column: names.from,
      code: 'licence-start-needed',
      when: sql`${from} is null and coalesce(${to}, ${storedFrom}) is not null`,
    },
    { column: names.to, code: 'ends-before-start', when: sql`${to} < ${from}` },
    {
      column: names.from,
      code: 'not-the-latest-licence',
      when: sql`${to} < ${storedFrom} or ${reachesAnEarlierOne}`,
    },
  ];
}

/** Dates that overlap the latest licence correct it. Later ones are a new licence. */
async function writeLicences({ tx }: ImportRun, line: Line): Promise<void> {
  const { from, to } = datesOf(line);
  const given = sql`(
    select insurers.id as insurer_id, ${column(from)} as valid_from, ${column(to)} as valid_to
    from plan join insurers using (country, identification_code)
    where outcome in ('added', 'changed') and ${column(from)} is not null) given`;
  const overlaps = sql`l.insurer_id = given.insurer_id and l.line = ${line} and l.host_country = 'BG'
    and daterange(l.valid_from, l.valid_to + 1) && daterange(given.valid_from, given.valid_to, '[]')`;
  await tx.execute(
    sql`update licences l set valid_from = given.valid_from, valid_to = given.valid_to from ${given} where ${overlaps}`,
  );
  await tx.execute(sql`
    insert into licences (insurer_id, line, valid_from, valid_to)
    select insurer_id, ${line}, valid_from, valid_to from ${given} where not exists (select from licences l where ${overlaps})`);
}

/** The Fund's code belongs to one insurer, in the register and within the file. */
export const insurerCodeIsFree: ImportRule = {
  column: 'insurer_code',
  code: 'insurer-code-taken',
  when: sql`exists (
    select from (
      select country, identification_code, insurer_code from insurers
      union all select country, identification_code, insurer_code from staged
    ) other
    where other.insurer_code = plan.insurer_code
      and (other.country, other.identification_code) <> (plan.country, plan.identification_code))`,
};

export const insurersFile: ImportKind = {
  name: 'insurers',
  schema: insurerRowSchema,
  synonyms: insurerSynonyms,
  upload: 'keep-registers',
  read: 'read-registers',
  needsApproval: true,
  tables: insurerTables,
  key: ['country', 'identification_code'],
  current: sql`select * from insurers ${sql.join(lines.map(latest), sql` `)}`,
  matching: matchingIds(insurers, insurerFilters, insurersMatching),
  defaults: { regime: sql`case when s.country = 'BG' then 'domestic' end` },
  rules: () => [insurerCodeIsFree, ...lines.flatMap(licenceRules)],
  async write(run) {
    await writeRows(run, [...Object.keys(insurerFields).map(snakeCase), 'ended_on']);
    for (const line of lines) await writeLicences(run, line);
    await linkRepresentatives(run.tx);
  },
};
