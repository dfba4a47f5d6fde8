import { eq } from 'drizzle-orm';
import { claimsHistories } from '@/db/schema/claims-history';
import { checkSchema, type Extract, extractOf } from '@/domain/claims-history';
import { Refusal } from '@/domain/refusal';
import { limitLookups } from '../rate-limits/limit-lookups';
import { defineUseCase } from '../use-case';

export const checkCertificate = defineUseCase({
  event: 'check-claims-history',
  permission: 'public',
  input: checkSchema,
  prepare: (caller) => limitLookups(caller, []),
  async run({ tx, journal }, { certificateCode }): Promise<Extract> {
    const [stored] = await tx.select().from(claimsHistories).where(eq(claimsHistories.code, certificateCode));
    if (!stored) throw new Refusal('not-found', 'no-such-claims-history');
    const extract = extractOf(stored.facts);
    journal.gave(claimsHistories, [stored], ['code']);
    journal.concerns(stored.facts.policyholder);
    journal.answered(extract);
    return extract;
  },
});
