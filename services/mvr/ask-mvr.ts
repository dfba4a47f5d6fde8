import { eq } from 'drizzle-orm';
import { type Database, database, only, transaction } from '@/db/connection';
import { vehicleLookups } from '@/db/schema/mvr';
import type { LinkFailure } from '@/domain/mvr';
import { perProcess } from '@/domain/per-process';
import type { Caller } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { type LookedUp, SECRET_GROUP } from '@/domain/vehicles';
import { now } from '../clock';
import { config } from '../config';
import { EntryDraft } from '../journal/entry-draft';
import { log } from '../log';
import { fetchRegistration, MvrFailure } from './client';
import { noteAnswer, noteFailure } from './link';
import { isSecretVehicle } from './own-register';

const RETRY_AFTER_SECONDS = 60;

const calls = perProcess('mvr-calls', () => ({ open: 0 }));

/** `busy`: MVR was not asked, since it has yet to answer too many others. That says nothing new about the link. */
type Failure = LinkFailure | 'busy';

type Lookup = typeof vehicleLookups.$inferSelect;

export type Question = Pick<Lookup, 'insurerId' | 'endUser' | 'plate' | 'certificateNumber'> & {
  recheckOf?: string;
};

export interface Asked {
  id: string;
  number: number;
  /** Null for an unknown vehicle, a wrong certificate and group б alike (art. 9(5)), and after a failure. */
  result: LookedUp | null;
  failure?: Failure;
}

/** Art. 9(3): committed before the call, so that every number MVR sees leads back to its insurer, even after a crash. */
export function registerLookup(caller: Caller, question: Question): Promise<Pick<Lookup, 'id' | 'number'>> {
  return transaction(async (tx) => {
    const lookup = only(
      await tx
        .insert(vehicleLookups)
        .values({ ...question, at: now(), outcome: 'asked' })
        .returning({ id: vehicleLookups.id, number: vehicleLookups.number }),
    );
    const entry = new EntryDraft(caller, 'ask-mvr', { ...question, requestNumber: lookup.number });
    entry.wrote(vehicleLookups, lookup);
    await entry.write(tx);
    return lookup;
  });
}

/** Numbers a request and sends it. Call it from `prepare`: no transaction may wait for MVR. */
export async function askMvr(caller: Caller, question: Question): Promise<Asked> {
  const lookup = await registerLookup(caller, question);
  const { plate, certificateNumber } = question;
  // Lookups that wait for a hanging MVR must not take every place among the requests in flight.
  if (calls.open >= config().LIMIT_MVR_CALLS) {
    await settle(database(), lookup, 'failed');
    return { ...lookup, result: null, failure: 'busy' };
  }
  try {
    calls.open++;
    const asking = fetchRegistration({ requestNumber: lookup.number, plate, certificateNumber });
    const registration = await asking.finally(() => calls.open--);
    await noteAnswer();
    if (!registration) return { ...lookup, result: null };
    const { group, ...result } = registration;
    const isWithheld =
      group?.toLowerCase().includes(SECRET_GROUP) || (await isSecretVehicle(database(), result.vehicle));
    return { ...lookup, result: isWithheld ? null : result };
  } catch (error) {
    if (!(error instanceof MvrFailure)) throw error;
    const { failure, detail } = error;
    log.warn({ requestNumber: lookup.number, failure, detail }, 'MVR gave no usable answer');
    await noteFailure(failure);
    await settle(database(), lookup, 'failed');
    return { ...lookup, result: null, failure };
  }
}

export async function settle(
  db: Database,
  { id }: { id: string },
  outcome: Lookup['outcome'],
  result: LookedUp | null = null,
): Promise<void> {
  await db.update(vehicleLookups).set({ outcome, result }).where(eq(vehicleLookups.id, id));
}

export function mvrUnavailable(failure: Failure): Refusal {
  return new Refusal('unavailable', 'mvr-unavailable', { failure, retryAfter: RETRY_AFTER_SECONDS });
}

export function journalPersons(journal: EntryDraft, { owners, users, comingOwner }: LookedUp): void {
  for (const party of [...owners, ...users, comingOwner]) if (party) journal.concerns(party);
}
