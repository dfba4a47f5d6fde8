import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { only } from '@/db/connection';
import { scales } from '@/db/schema/scales';
import { fieldProblems } from '@/domain/fields';
import type { ImportProblem } from '@/domain/imports';
import { type FieldProblem, Refusal } from '@/domain/refusal';
import { parseScaleJson, type Scale, scaleSchema } from '@/domain/scales';
import { config } from '../config';
import { beginChange } from '../history/begin-change';
import type { ImportReport } from '../imports/report';
import { defineUseCase } from '../use-case';
import { asScale, isApproved, newScale, replaceScaleOf } from './stored-scales';

/** The row is a scale's place in the file, and the column the path inside it, such as `classes.3.next.1`. */
function asProblems(row: number, problems: FieldProblem[]): ImportProblem[] {
  return problems.map(({ field, ...problem }) => ({
    row,
    column: field || null,
    severity: 'error',
    ...problem,
  }));
}

/** A file holds one scale, or a list of them. */
function readScales(content: Uint8Array): { given: Scale[]; refused: ImportProblem[] } {
  const limit = config().LIMIT_API_BODY_BYTES;
  if (content.length > limit) throw new Refusal('too-large', 'scale-too-large', { limit });
  let listed: unknown[];
  try {
    listed = [parseScaleJson(new TextDecoder().decode(content))].flat();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { given: [], refused: asProblems(0, error.fields) };
  }
  const given: Scale[] = [];
  const refused = listed.flatMap((item, index) => {
    const { data: scale, error } = scaleSchema.safeParse(item, { reportInput: true });
    if (!scale) return asProblems(index + 1, fieldProblems(error.issues));
    if (given.some(({ validFrom }) => validFrom === scale.validFrom)) {
      return asProblems(index + 1, [{ field: 'validFrom', code: 'scale-day-taken' }]);
    }
    given.push(scale);
    return [];
  });
  return { given, refused };
}

/** An import by command takes effect at once. A scale is known by its first day. */
export const importScale = defineUseCase({
  event: 'import-scale',
  permission: 'run-jobs',
  input: z.object({
    fileName: z.string(),
    content: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'bad-value'),
    dryRun: z.boolean().default(false),
  }),
  condition: ({ content, ...rest }) => ({
    ...rest,
    sha256: createHash('sha256').update(content).digest('hex'),
  }),
  async run(context, { fileName, content, dryRun }): Promise<ImportReport & { isAccepted: boolean }> {
    const { tx, journal } = context;
    const { given, refused } = readScales(content);
    await tx.execute(sql`lock table ${scales} in share row exclusive mode`);
    const stored = (await tx.select().from(scales).where(isApproved)).map(asScale);
    const fresh = given.filter((scale) => !stored.some((other) => isDeepStrictEqual(other, scale)));
    const changed = fresh.filter((scale) =>
      stored.some((other) => other.validFrom === scale.validFrom),
    ).length;

    const isAccepted = refused.length === 0;
    if (!isAccepted) journal.refused('rows-refused');
    if (isAccepted && !dryRun && fresh.length > 0) {
      await beginChange(context, { reason: fileName });
      for (const scale of fresh) {
        await replaceScaleOf(context, scale.validFrom);
        const values = { ...newScale(context, scale), state: 'approved' } as const;
        journal.wrote(scales, only(await tx.insert(scales).values(values).returning()));
      }
    }
    const counts = {
      added: fresh.length - changed,
      changed,
      unchanged: given.length - fresh.length,
      ended: 0,
    };
    return { ...counts, warnings: [], refused, unlisted: 0, isAccepted };
  },
});
