import { randomBytes } from 'node:crypto';
import type { z } from 'zod';
import { only } from '@/db/connection';
import { claims } from '@/db/schema/claims';
import { claimsHistories } from '@/db/schema/claims-history';
import { policies, policyObjects, policyParties } from '@/db/schema/policies';
import { type Certificate, type ClaimsHistory, CODE_LENGTH, proofSchema } from '@/domain/claims-history';
import { personKey } from '@/domain/identifiers';
import type { Caller } from '@/domain/permissions';
import { isSameNumber } from '@/domain/policy-number';
import { Refusal } from '@/domain/refusal';
import { inSofia } from '@/domain/time';
import { codeFrom } from '@/domain/typed-code';
import { limitLookups } from '../rate-limits/limit-lookups';
import { type RateLimit, refund } from '../rate-limits/rate-limit';
import { readSettings } from '../settings/read-settings';
import { type Context, defineUseCase } from '../use-case';
import { readCovers, readSettledClaims } from './read-history';

type Proof = z.output<typeof proofSchema>;

/** Every miss is the same refusal, whichever part was wrong. */
async function gatherFacts({ tx, now, today, journal }: Context, proof: Proof): Promise<ClaimsHistory> {
  const holder = { idType: proof.idType, id: proof.id };
  const held = await readCovers(tx, holder, proof.plate);
  const named = held.filter(({ policyNumber }) => isSameNumber(policyNumber, proof.policyNumber));
  const proven = named.find(({ plate }) => plate === proof.plate) ?? named[0];
  if (!proven) throw new Refusal('not-found', 'claims-history-not-found');

  const { claimsHistoryYears: years } = await readSettings(tx);
  const period = { from: inSofia(now).toPlainDate().subtract({ years }).toString(), to: today };
  const own = held.filter(({ vehicleKey }) => vehicleKey === proven.vehicleKey);
  const covers = own.filter(({ from, to }) => from <= period.to && to >= period.from);
  const settled = await readSettledClaims(tx, holder, proven.vehicleKey, period);
  const { party } = own.findLast((cover) => cover.party.name) ?? proven;
  const { vin, plate } = covers.findLast((cover) => cover.plate) ?? proven;

  journal.gave(policyParties, [party], ['name']);
  journal.gave(
    policies,
    covers.map(({ policy }) => policy),
    ['number'],
  );
  journal.gave(policyObjects, covers, ['vin', 'plate', 'cover']);
  journal.gave(claims, settled, ['eventDate']);
  return {
    period,
    policyholder: { ...holder, name: party.name },
    vehicle: { vin, plate },
    covers: covers.map(({ insurer, policyNumber, from, to }) => ({ insurer, policyNumber, from, to })),
    claims: settled.map(({ id, version, ...claim }) => claim),
  };
}

/** The misses are shared with the bonus-malus lookup, where a policy number could be guessed too. */
function countAttempt(caller: Caller, proof: Proof): Promise<RateLimit[]> {
  return limitLookups(caller, [personKey(proof), `plate:${proof.plate}`]);
}

async function certify(
  context: Context,
  proof: Proof,
  misses: RateLimit[],
  insurerId: string | null,
): Promise<Certificate> {
  const { tx, now, journal } = context;
  const facts = await gatherFacts(context, proof);
  context.afterCommit(() => refund(misses));
  const code = codeFrom(randomBytes(CODE_LENGTH));
  const stored = only(
    await tx.insert(claimsHistories).values({ code, issuedAt: now, insurerId, facts }).returning(),
  );
  journal.wrote(claimsHistories, stored);
  journal.answered(facts);
  return { id: stored.id, code, ...facts };
}

/** Code, art. 502: to the policyholder, on the public site. */
export const issueCertificate = defineUseCase({
  event: 'issue-claims-history',
  permission: 'public',
  input: proofSchema,
  prepare: countAttempt,
  run: (context, proof, misses) => certify(context, proof, misses, null),
});

/** To an insurer, which can fetch its PDF again at any time. */
export const requestCertificate = defineUseCase({
  event: 'request-claims-history',
  permission: 'request-claims-history',
  input: proofSchema,
  prepare: countAttempt,
  run: (context, proof, misses) => certify(context, proof, misses, context.actor.insurerId),
});
