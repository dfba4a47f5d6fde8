import { or, type SQL, sql } from 'drizzle-orm';
import { only, query } from '@/db/connection';
import { type ImportCounts, type RowOutcome, rowOutcomes } from '@/domain/imports';
import { ABROAD } from '@/domain/parties';
import { snakeCase } from '@/domain/record';
import { dayOf } from '@/domain/time';
import { column, columnList, columnNames, commaList, currentRecords, keyOf } from './columns';
import type { ImportKind, ImportRule, ImportRun } from './import-kind';
import { addProblems, MANY_ROWS } from './stage';

/** Turns `staged` into `plan`: what each row would do to the register. It changes nothing else. */
export async function compare(run: ImportRun): Promise<ImportCounts> {
  const { tx, kind } = run;
  await kind.resolve?.(run);
  await tx.execute(sql`analyze staged (${columnList(kind.key)})`);
  await findTwins(run);
  await mergeWithRegister(run);
  await settleOutcomes(run);
  await applyRules(run, [...settlementRules(kind), ...(kind.rules?.(run) ?? [])]);
  if (kind.review) {
    await kind.review(run);
    await settleOutcomes(run);
  }
  return count(run, run.options.snapshot ? await planEndings(run) : 0);
}

function hasKey(kind: ImportKind, alias: string): SQL {
  return sql`(${columnList(kind.key, alias)}) is not null`;
}

/** Rows about one record: an exact repeat counts once, and rows that disagree are all refused. */
async function findTwins({ tx, kind }: ImportRun): Promise<void> {
  const key = keyOf(kind, 's');
  await tx.execute(sql`
    with twins as (
      select s."row", dense_rank() over (order by ${key}) as record, row(${columnList(columnNames(kind), 's')})::text as content
      from staged s
      where (${key}) in (select ${key} from staged s where ${hasKey(kind, 's')} group by ${key} having count(*) > 1)
    ), compared as (
      select "row", record, min("row") over same as first, content <> first_value(content) over same as differs
      from twins window same as (partition by record order by "row")
    ), judged as (
      select *, min("row") filter (where differs) over (partition by record) as dissent from compared
    )
    insert into problems ("row", severity, code, params)
    select "row", 'error', 'rows-disagree', jsonb_build_object('other', case when differs then first else dissent end)
    from judged where dissent is not null
    union all
    select "row", 'warning', 'row-repeated', jsonb_build_object('other', first)
    from judged where dissent is null and "row" > first`);
}

async function mergeWithRegister({ tx, kind, present, options, sender, now }: ImportRun): Promise<void> {
  const names = columnNames(kind);
  // A stored ending lapses when a snapshot lists the record after it, or when the record starts anew.
  const lapses = or(
    options.snapshot ? sql`c.ended_on <= ${dayOf(now)}` : undefined,
    kind.firstDay ? sql`${column(kind.firstDay, 's')} > c.ended_on` : undefined,
  );
  const stored = (name: string): SQL =>
    name === 'ended_on' && lapses
      ? sql`case when ${lapses} then null else c.ended_on end`
      : column(name, 'c');
  const merged = (name: string): SQL => {
    const sources = [column(name, 's'), !present.includes(name) && stored(name), kind.defaults?.[name]];
    return sql`coalesce(${commaList(sources.filter((source) => !!source))})`;
  };
  const differs = sql`row(${commaList(names.map(merged))}) is distinct from row(${columnList(names, 'c')})`;
  const kept = [
    ...names.map((name) => sql`${merged(name)} as ${column(name)}`),
    ...Object.keys(kind.derived ?? {}).map((name) => column(name, 's')),
  ];
  const { count: rows } = await tx.execute(sql`
    create temp table plan on commit drop as
    select s."row", c.id as record_id, c.version as record_version,
           case when not s.is_valid then 'refused' when c.id is null then 'added'
                when ${differs} then 'changed' else 'unchanged' end as outcome,
           case when s.is_valid and c.id is not null and ${differs}
                then (select to_jsonb(stored) from (select ${columnList(names, 'c')}) stored) end as before,
           ${commaList(kept)}
    from staged s
    left join ${currentRecords(kind, sender)} c on (${keyOf(kind, 's')}) = (${keyOf(kind, 'c')})`);
  // Nearly all of a snapshot is unchanged, and each rule and write would read through it again.
  if (rows > MANY_ROWS) await tx.execute(sql`create index on plan (outcome) where outcome <> 'unchanged'`);
  await tx.execute(sql`analyze plan`);
}

/** A row with an error is refused, and an exact repeat steps aside. */
async function settleOutcomes({ tx }: ImportRun): Promise<void> {
  await tx.execute(sql`
    update plan set outcome = verdicts.outcome
    from (
      select "row", case when bool_or(severity = 'error') then 'refused' else 'repeated' end as outcome
      from problems where severity = 'error' or code = 'row-repeated' group by "row"
    ) verdicts
    where plan."row" = verdicts."row" and plan.outcome not in (verdicts.outcome, 'refused')`);
}

function settlementRules({ schema }: ImportKind): ImportRule[] {
  return Object.entries(schema.shape)
    .filter(([, { kind }]) => kind.type === 'settlement')
    .map(([field]) => {
      const code = column(snakeCase(field), 'plan');
      const when = sql`${code} <> ${ABROAD} and not exists (select from known_settlements k where k.code = ${code})`;
      return { column: snakeCase(field), code: 'unknown-settlement', when, standsAlone: true };
    });
}

async function applyRules(run: ImportRun, rules: ImportRule[]): Promise<void> {
  let isUnsettled = false;
  for (const { column, code, when, params = {}, severity, standsAlone } of rules) {
    const pairs = commaList(Object.entries(params).map(([name, value]) => sql`${name}::text, ${value}`));
    const { count } = await run.tx.execute(sql`
      insert into problems ("row", "column", severity, code, params)
      select plan."row", ${column}, ${severity ?? 'error'}, ${code}, jsonb_build_object(${pairs})
      from plan where plan.outcome in ('added', 'changed') and (${when})`);
    if (count === 0 || severity) continue;
    isUnsettled = !!standsAlone;
    if (!standsAlone) await settleOutcomes(run);
  }
  if (isUnsettled) await settleOutcomes(run);
}

/** Plans the end of each live record that a snapshot lacks, and returns how many are live. */
async function planEndings({ tx, kind, sender, now }: ImportRun): Promise<number> {
  const live = sql`${currentRecords(kind, sender)} c where coalesce(c.ended_on > ${dayOf(now)}, true)`;
  const { registered, unreadable, isEmpty } = only(
    await query<{ registered: number; unreadable: number | null; isEmpty: boolean }>(
      tx,
      sql`select (select count(*)::int from ${live}) as registered, not exists (select from staged) as "isEmpty",
                 (select min("row") from staged s where not ${hasKey(kind, 's')}) as unreadable`,
    ),
  );
  if (isEmpty) {
    await addProblems(tx, [{ row: 0, column: null, severity: 'warning', code: 'empty-snapshot' }]);
    return registered;
  }
  if (unreadable !== null) {
    await addProblems(tx, [{ row: unreadable, column: null, severity: 'warning', code: 'nothing-ended' }]);
    return registered;
  }
  const names = columnNames(kind);
  await tx.execute(sql`
    insert into plan ("row", record_id, record_version, outcome, ${columnList(names)})
    select -row_number() over (order by c.id), c.id, c.version, 'ended', ${columnList(names, 'c')}
    from ${live} and not exists (select from plan where plan.record_id = c.id)`);
  return registered;
}

async function count({ tx }: ImportRun, registered: number): Promise<ImportCounts> {
  const rows = await query<{ name: RowOutcome | 'warnings'; total: number }>(
    tx,
    sql`select outcome as name, count(*)::int as total from plan group by outcome
        union all select 'warnings', count(distinct "row")::int from problems join plan using ("row") where severity = 'warning'`,
  );
  const totals = [...rowOutcomes.map((name) => [name, 0]), ...rows.map(({ name, total }) => [name, total])];
  return { ...(Object.fromEntries(totals) as ImportCounts), registered };
}
