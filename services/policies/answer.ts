import { and, eq, getTableColumns, type SQL } from 'drizzle-orm';
import { greenCards } from '@/db/schema/green-cards';
import { insurers } from '@/db/schema/insurers';
import { policies, policyObjects, policyParties, premiumCorrections } from '@/db/schema/policies';
import { stickerRanges, stickers } from '@/db/schema/stickers';
import type { Actor } from '@/domain/permissions';
import type { PolicyAnswer } from '@/domain/policy-answer';
import { found } from '@/domain/refusal';
import { readReference } from '../settings/read-reference';
import type { Context } from '../use-case';
import { presentPolicy } from './present-policy';

/** An insurer sees only its own policies. Another's looks absent. */
export function policiesInScope({ insurerId }: Actor): SQL | undefined {
  return insurerId ? eq(policies.insurerId, insurerId) : undefined;
}

/** Reads a whole policy for the caller. */
export async function answerFor(
  context: Context,
  id: string,
  { withPersons = true } = {},
): Promise<PolicyAnswer> {
  const { tx, actor } = context;
  const [row] = await tx
    .select({ policy: policies, insurerCode: insurers.insurerCode, insurerName: insurers.name })
    .from(policies)
    .innerJoin(insurers, eq(insurers.id, policies.insurerId))
    .where(and(eq(policies.id, id), policiesInScope(actor)));
  const { policy, ...insurer } = found(row);
  const ofPolicy = eq(policyObjects.policyId, id);
  const [objects, parties, allStickers, cards, corrections, reference] = await Promise.all([
    tx.select().from(policyObjects).where(ofPolicy).orderBy(policyObjects.position, policyObjects.vehicleKey),
    withPersons ? tx.select().from(policyParties).where(eq(policyParties.policyId, id)) : [],
    tx
      .select({ ...getTableColumns(stickers), handedOn: stickerRanges.handedOn })
      .from(stickers)
      .innerJoin(policyObjects, eq(policyObjects.id, stickers.objectId))
      .innerJoin(stickerRanges, eq(stickerRanges.id, stickers.rangeId))
      .where(ofPolicy)
      .orderBy(stickers.issuedAt, stickers.number),
    tx
      .select(getTableColumns(greenCards))
      .from(greenCards)
      .innerJoin(policyObjects, eq(policyObjects.id, greenCards.objectId))
      .where(ofPolicy)
      .orderBy(greenCards.issuedAt, greenCards.number),
    tx
      .select()
      .from(premiumCorrections)
      .where(eq(premiumCorrections.policyId, id))
      .orderBy(premiumCorrections.date, premiumCorrections.changeId),
    readReference(tx),
  ]);
  const records = { policy, insurer, objects, parties, stickers: allStickers, cards, corrections };
  return presentPolicy({ ...context, ...reference }, records);
}
