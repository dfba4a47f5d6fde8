import { sql } from 'drizzle-orm';
import { column, columnList } from '../imports/columns';
import type { ImportRun } from '../imports/import-kind';
import { coverOf, isLiability, type Level, policyLevel, vehicleLevel } from './policy-rows';

/** The checks that look across the rows of a file. */
export async function reviewRows(run: ImportRun): Promise<void> {
  await findDisagreements(run, policyLevel);
  await findDisagreements(run, vehicleLevel);
  await refuseWholePolicies(run);
  await warnOfOverlaps(run);
}

async function findDisagreements({ tx }: ImportRun, { key, columns }: Level): Promise<void> {
  const firstDifference = sql.join(
    columns.map((name) => sql`when ${column(name, 'a')} is distinct from ${column(name, 'b')} then ${name}`),
    sql` `,
  );
  await tx.execute(sql`
    with sound as (select * from plan where outcome not in ('refused', 'repeated')),
    firsts as (select min("row") as "row" from sound group by ${columnList(key)} having count(*) > 1),
    pairs as (
      select a."row" as first, b."row" as other, case ${firstDifference} end as "column"
      from firsts join sound a using ("row") join sound b on (${columnList(key, 'a')}) = (${columnList(key, 'b')})
    ), named as (
      select other as "row", "column", first as other from pairs where "column" is not null
      union all
      select first, "column", min(other) from pairs where "column" is not null group by first, "column"
    )
    insert into problems ("row", "column", severity, code, params)
    select "row", "column", 'error', 'rows-disagree', jsonb_build_object('other', other) from named`);
}

/** Half a policy would be a wrong one. */
async function refuseWholePolicies({ tx }: ImportRun): Promise<void> {
  await tx.execute(sql`
    with refused as (select distinct "row" from problems where severity = 'error'),
    spoilt as (
      select insurer_code, number, min("row") as other from plan join refused using ("row") group by 1, 2
    )
    insert into problems ("row", severity, code, params)
    select "row", 'error', 'policy-row-refused', jsonb_build_object('other', other)
    from plan join spoilt using (insurer_code, number)
    where not exists (select from refused where refused."row" = plan."row")`);
}

/** Code 484 forbids overlaps, but the past is loaded as it was. The warning names neither policy nor insurer. */
async function warnOfOverlaps({ tx }: ImportRun): Promise<void> {
  await tx.execute(sql`
    with sound as (
      select "row", outcome, insurer_id, number, vehicle_key, ${isLiability('plan')} as is_liability, ${coverOf('plan')} as cover
      from plan
      where not exists (select from problems found where found."row" = plan."row" and severity = 'error')
    ), incoming as (select * from sound where is_liability and outcome in ('added', 'changed')),
    overlapping as (
      select a."row" from incoming a join sound b using (vehicle_key)
      where b.is_liability and a.cover && b.cover and (a.insurer_id, a.number) <> (b.insurer_id, b.number)
      union
      select a."row" from incoming a join policy_objects o using (vehicle_key) join policies p on p.id = o.policy_id
      where o.is_liability and a.cover && o.cover
        and not exists (select from sound b where (b.insurer_id, b.number) = (p.insurer_id, p.number))
    )
    insert into problems ("row", "column", severity, code)
    select "row", 'starts_at', 'warning', 'past-cover-overlaps' from overlapping`);
}
