import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { itemisedCalls } from '@/db/schema/itemised';
import { numbered } from '@/domain/fields';
import { type Difference, differencesOf } from '@/domain/from-registers/differences';
import { correctionOf, deletesRecord, gapOf, keepingRecords } from '@/domain/from-registers/remedies';
import { type Pair, upTo } from '@/domain/from-registers/stated';
import { Totals } from '@/domain/from-registers/totals';
import { listFields, type Page, PAGE_SIZE } from '@/domain/listing';
import { quarter } from '@/domain/quarters';
import { tableDownload, tableFormat } from '../files/download';
import { isOpenCall } from '../itemised/conditions';
import { type Context, defineUseCase } from '../use-case';
import { readPairs } from './read-pairs';
import { type Scope, scopeOf } from './scope';

const subject = z.object({ insurerCode: numbered('insurer-code').orEmpty(), quarter });

/** Before a quarter is filed, only what earlier reports said can differ. That would get the next one refused. */
function differencesIn({ registered, filed, isDue }: Pair, scope: Scope): Difference[] {
  const { isFiled, lastDay, filedThrough } = scope;
  const day = lastDay < filedThrough ? lastDay : filedThrough;
  const stored = upTo(filed, day);
  const all = stored || isDue ? differencesOf(upTo(registered, day), stored) : [];
  return isFiled ? all : all.filter(({ kind }) => kind !== 'not-reported');
}

async function openCall({ tx }: Context, scope: Scope): Promise<number | null> {
  const { number, insurerId } = itemisedCalls;
  const isOurs = and(eq(insurerId, scope.insurerId), eq(itemisedCalls.quarter, scope.quarter));
  const [call] = await tx.select({ number }).from(itemisedCalls).where(and(isOurs, isOpenCall));
  return call?.number ?? null;
}

/** III.1.7: what the supervisor holds for a quarter, with every later correction, beside what the registers say now. */
export const reconcile = defineUseCase({
  event: 'reconcile-itemised',
  permission: 'read-supervision',
  input: subject.extend({ page: listFields.page }),
  async run(context, input) {
    const scope = await scopeOf(context, input.insurerCode, input.quarter);
    const { insurerCode, insurerName, isFiled, firstDay, lastDay, filedThrough } = scope;
    const totals = new Totals(firstDay, lastDay);
    const due = { contract: 0, claim: 0 };
    const remedies = { corrections: 0, deletions: 0, gaps: 0 };
    let hasMatch = false;
    const differences: Page<Difference> = { items: [], total: 0, totalIsExact: true, page: input.page ?? 1 };
    for await (const pairs of readPairs(scope, { onlyDue: false })) {
      for (const pair of pairs) {
        totals.add('registered', upTo(pair.registered, lastDay));
        if (isFiled) totals.add('reported', upTo(pair.filed, lastDay));
        if (pair.isDue) due[pair.registered?.level === 'claim' ? 'claim' : 'contract']++;
        hasMatch ||= !!pair.registered && !!pair.filed;
        const own = differencesIn(pair, scope);
        if (own.length === 0) continue;
        const correction = correctionOf(pair, filedThrough);
        if (keepingRecords(correction)) remedies.corrections++;
        if (correction && deletesRecord(correction)) remedies.deletions++;
        if (isFiled && gapOf(pair, lastDay)) remedies.gaps++;
        for (const difference of own)
          if (Math.ceil(++differences.total / PAGE_SIZE) === differences.page)
            differences.items.push(difference);
      }
    }
    context.journal.answered({ ...due, differences: differences.total });
    return {
      ...{ insurerCode, insurerName, quarter: scope.quarter, isFiled, due, ...remedies, differences },
      // Then the registers are not loaded, or the insurer files under identifiers that they do not know.
      isUnmatched: remedies.deletions > 0 && !hasMatch,
      call: await openCall(context, scope),
      totals: totals.list(),
    };
  },
});

export type Reconciliation = Awaited<ReturnType<typeof reconcile>>;

const names = ['level', 'record', 'kind', 'attribute', 'day', 'currency', 'reported', 'registered'] as const;

export const exportReconciliation = defineUseCase({
  event: 'export-reconciliation',
  permission: 'read-supervision',
  input: subject.extend({ format: tableFormat }),
  async run(context, input) {
    const scope = await scopeOf(context, input.insurerCode, input.quarter);
    const cells = (difference: Difference): (string | null)[] =>
      names.map((name) => (difference[name] === null ? 'missing' : (difference[name] ?? null)));
    async function* rows(): AsyncIterable<(string | null)[][]> {
      for await (const pairs of readPairs(scope, { onlyDue: false }))
        yield pairs.flatMap((pair) => differencesIn(pair, scope)).map(cells);
    }
    const columns = names.map((name) => ({ name, type: name === 'day' ? 'date' : 'text' }) as const);
    return tableDownload(
      `reconciliation-${scope.insurerCode}-${scope.quarter}`,
      input.format,
      columns,
      rows(),
    );
  },
});
