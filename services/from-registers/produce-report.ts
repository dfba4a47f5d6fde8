import { choice, flag, integer, numbered } from '@/domain/fields';
import { correctionOf, gapOf, keepingRecords } from '@/domain/from-registers/remedies';
import { type Pair, type Stated, upTo } from '@/domain/from-registers/stated';
import { quarter } from '@/domain/quarters';
import { record } from '@/domain/record';
import { writeReport } from '@/formats/itemised/write-report';
import type { Download } from '../files/download';
import { defineUseCase } from '../use-case';
import { readPairs } from './read-pairs';
import { type Scope, scopeOf } from './scope';

type Asked = Scope & { deleteRecords: boolean | null };

/** What each kind of report says of a record. */
const statements = {
  regular: ({ registered }, { lastDay }) => upTo(registered, lastDay),
  'gap-filling': (pair, { lastDay }) => gapOf(pair, lastDay),
  // A corrected value changes those after it, so the correction runs through the last quarter on file.
  corrective(pair, { filedThrough, deleteRecords }) {
    const correction = correctionOf(pair, filedThrough);
    return deleteRecords ? correction : keepingRecords(correction);
  },
} satisfies Record<string, (pair: Pair, asked: Asked) => Stated | undefined>;

export const produceReport = defineUseCase({
  event: 'produce-itemised',
  permission: 'read-supervision',
  input: record(
    {
      insurerCode: numbered('insurer-code').orEmpty(),
      quarter,
      kind: choice('itemisedKind', ['regular', 'gap-filling', 'corrective']).orEmpty(),
      call: integer(1, 999_999_999).orEmpty(),
      deleteRecords: flag.orEmpty(),
    },
    ({ kind, call }) => kind === 'gap-filling' && call === null && { field: 'call', code: 'required' },
  ),
  async run(context, input): Promise<Download> {
    const scope = await scopeOf(context, input.insurerCode, input.quarter);
    const kind = input.kind ?? 'regular';
    const asked = { ...scope, deleteRecords: input.deleteRecords };
    async function* records(): AsyncIterable<Stated[]> {
      for await (const pairs of readPairs(scope, { onlyDue: kind !== 'corrective' }))
        yield pairs.flatMap((pair) => statements[kind](pair, asked) ?? []);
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
