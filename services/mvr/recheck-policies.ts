import { and, eq, notExists, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { type Database, database } from '@/db/connection';
import { policies, policyObjects } from '@/db/schema/policies';
import { vehicleLookups } from '@/db/schema/mvr';
import { recordId } from '@/domain/fields';
import { Refusal } from '@/domain/refusal';
import { log, logFault } from '../log';
import { sendMessage } from '../messages/send-message';
import { confirmFromMvr } from '../policies/confirm-from-mvr';
import { defineUseCase, operator } from '../use-case';
import { askMvr, journalPersons, mvrUnavailable, type Question, settle } from './ask-mvr';

interface Waiting {
  about: { policyId: string; policyNumber: string; objectId: string };
  lookupId: string;
  question: Question;
}

/** The objects insured on the Fund's own data, but for those that MVR has since denied knowing. */
function findWaiting(db: Database, objectId?: string): Promise<Waiting[]> {
  const { id: lookupId, insurerId, endUser, plate, certificateNumber } = vehicleLookups;
  const recheck = alias(vehicleLookups, 'recheck');
  const isSameQuestion = and(eq(recheck.plate, plate), eq(recheck.certificateNumber, certificateNumber));
  const denials = db
    .select()
    .from(recheck)
    .where(and(eq(recheck.recheckOf, policyObjects.id), isSameQuestion, eq(recheck.outcome, 'not-found')));
  return db
    .select({
      about: { policyId: policyObjects.policyId, policyNumber: policies.number, objectId: policyObjects.id },
      lookupId,
      question: { insurerId, endUser, plate, certificateNumber },
    })
    .from(policyObjects)
    .innerJoin(policies, eq(policies.id, policyObjects.policyId))
    .innerJoin(vehicleLookups, eq(lookupId, policyObjects.lookupId))
    .where(
      and(
        sql`${policyObjects.unverified} and ${policyObjects.source} = 'fund'`,
        objectId ? eq(policyObjects.id, objectId) : undefined,
        notExists(denials),
      ),
    )
    .orderBy(vehicleLookups.number);
}

export const recheckPolicy = defineUseCase({
  event: 'recheck-policy',
  permission: 'run-jobs',
  input: z.object({ objectId: recordId }),
  async prepare(caller, { objectId }) {
    const [waiting] = await findWaiting(database(), objectId);
    if (!waiting) return undefined;
    const asked = await askMvr(caller, { ...waiting.question, recheckOf: objectId });
    if (asked.failure) throw mvrUnavailable(asked.failure);
    return { ...waiting, asked };
  },
  async run(context, { objectId }, prepared) {
    if (!prepared) return;
    const { tx, journal } = context;
    const { about, lookupId, question, asked } = prepared;
    // A second run, or a correction, may have come first while MVR was answering.
    await tx.select().from(policies).where(eq(policies.id, about.policyId)).for('no key update');
    const [current] = await findWaiting(tx, objectId);
    await settle(tx, asked, asked.result ? 'mvr' : 'not-found', asked.result);
    journal.answered({ requestNumber: asked.number });
    if (current?.lookupId !== lookupId) return;

    const to = { recipient: 'insurer', insurerId: question.insurerId } as const;
    const body = { ...about, plate: question.plate };
    if (!asked.result) return sendMessage(context, { ...to, type: 'vehicle-unconfirmed', body });
    journalPersons(journal, asked.result);
    const fields = await confirmFromMvr(context, objectId, asked.result);
    if (fields.includes('vin')) await sendMessage(context, { ...to, type: 'vehicle-unconfirmed', body });
    else if (fields.length > 0)
      await sendMessage(context, { ...to, type: 'vehicle-corrected', body: { ...body, fields } });
  },
});

/** One policy's trouble never holds the others up. While MVR is down, a run costs it one request. */
export async function recheckPolicies(): Promise<void> {
  for (const { about } of await findWaiting(database())) {
    try {
      await recheckPolicy(operator('job'), about);
    } catch (error) {
      if (!(error instanceof Refusal)) logFault(error);
      else if (error.kind === 'unavailable' && error.params.failure !== 'nonsense') return;
      else
        log.warn({ objectId: about.objectId, code: error.code }, 'A policy could not be checked against MVR');
    }
  }
}
