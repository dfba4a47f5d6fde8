import { choice, integer, numbered } from '@/domain/fields';
import { correctionOf, gapOf } from '@/domain/from-registers/remedies';
import { type Pair, type Stated, upTo } from '@/domain/from-registers/stated';
import { quarter } from '@/domain/quarters';
import { record } from '@/domain/record';
import { writeReport } from '@/formats/itemised/write-report';
import type { Download } from '../files/download';
import { defineUseCase } from '../use-case';
import { readPairs } from './read-pairs';
import { type Scope, scopeOf } from './scope';

/** What each kind of report says of a record. */
const statements = {
  regular: ({ registered }, { lastDay }) => upTo(registered, lastDay),
  'gap-filling': (pair, { lastDay }) => gapOf(pair, lastDay),
  // A corrected value changes those after it, so the correction runs through the last quarter on file.
  corrective: (pair, { filedThrough }) => correctionOf(pair, filedThrough),
} satisfies Record<string, (pair: Pair, scope: Scope) => Stated | undefined>;

export const produceReport = defineUseCase({
  event: 'produce-itemised',
  permission: 'read-supervision',
  input: record(
    {
      insurerCode: numbered('insurer-code').orEmpty(),
      quarter,
      kind: choice('itemisedKind', ['regular', 'gap-filling', 'corrective']).orEmpty(),
      call: integer(1, 999_999_999).orEmpty(),
    },
    ({ kind, call }) => kind === 'gap-filling' && call === null && { field: 'call', code: 'required' },
  ),
  async run(context, input): Promise<Download> {
    const scope = await scopeOf(context, input.insurerCode, input.quarter);
    const kind = input.kind ?? 'regular';
    async function* records(): AsyncIterable<Stated[]> {
      for await (const pairs of readPairs(scope, { onlyDue: kind !== 'corrective' }))
        yield pairs.flatMap((pair) => statements[kind](pair, scope) ?? []);
    }
    const header = {
      kind,
      insurer: scope.insurerCode,
      ...(kind !== 'corrective' && { quarter: scope.quarter }),
      ...(kind === 'gap-filling' && { call: String(input.call) }),
    };
    return {
      fileName: `itemised-${scope.insurerCode}-${scope.quarter}-${kind}.xml`,
      mediaType: 'application/xml',
      content: writeReport(header, records()),
    };
  },
});
