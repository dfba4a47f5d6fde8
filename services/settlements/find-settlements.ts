import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { knownSettlements } from '@/db/schema/settlements';
import { listFields } from '@/domain/listing';
import { matchesWords, pageOf } from '../listing';
import { defineUseCase } from '../use-case';

const { code, name, nameLatin, kind, municipality, province, postcode } = knownSettlements;

/** Serves the list and the picker in address forms. Names that start with the search come first, and towns among them. */
export const findSettlements = defineUseCase({
  event: 'find-settlements',
  permission: 'public',
  impersonal: true,
  input: z.object({ q: listFields.q, page: listFields.page }),
  run({ tx }, { q, page }) {
    const startsAlike = sql`strpos(lower(${name} collate bulgarian), lower(${q ?? ''}::text collate bulgarian)) = 1`;
    const matches = matchesWords(q, code, name, nameLatin, municipality, postcode);
    return pageOf(
      tx,
      () =>
        tx
          .select({ code, name, kind, municipality, province, postcode })
          .from(knownSettlements)
          .where(matches),
      {
        sortBy: sql`not ${startsAlike}, ${kind} is distinct from 'town', ${name} collate bulgarian`,
        id: code,
        page,
      },
    );
  },
});
