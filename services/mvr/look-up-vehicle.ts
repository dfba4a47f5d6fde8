import { and, eq } from 'drizzle-orm';
import type { z } from 'zod';
import { database } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import { vehicleLookups } from '@/db/schema/mvr';
import { lookupRequest } from '@/domain/mvr';
import type { Actor, Caller } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { dayOf } from '@/domain/time';
import type { LookedUp } from '@/domain/vehicles';
import { now } from '../clock';
import { insurerStatus } from '../insurers/insurer-view';
import { defineUseCase } from '../use-case';
import { askMvr, journalPersons, mvrUnavailable, settle } from './ask-mvr';
import { readLink } from './link';
import { findInOwnRegister, isSecretVehicle } from './own-register';

interface Found {
  id: string;
  number: number;
  source: 'mvr' | 'fund';
  result: LookedUp;
}

type Persons = Omit<LookedUp, 'vehicle'> & { notForDisplay: true };

type LookupAnswer = Omit<Found, 'result'> & Pick<LookedUp, 'vehicle'> & Partial<Persons>;

/** Art. 9(2): a lookup serves only the making of a liability policy. */
async function licensedInsurerOf({ insurerId }: Actor): Promise<string> {
  const isLicensed = eq(insurerStatus(dayOf(now()), 'mtpl'), 'licensed');
  if (insurerId && (await database().$count(insurers, and(eq(insurers.id, insurerId), isLicensed))))
    return insurerId;
  throw new Refusal('forbidden', 'lookup-needs-licence');
}

async function find(caller: Caller, request: z.output<typeof lookupRequest>): Promise<Found> {
  const db = database();
  const insurerId = await licensedInsurerOf(caller.actor);
  const { failure, result: fromMvr, ...lookup } = await askMvr(caller, { ...request, insurerId });
  if (fromMvr) return { ...lookup, source: 'mvr', result: fromMvr };

  if (failure) {
    if ((await readLink(db)).state !== 'outage') throw mvrUnavailable(failure);
    const own = await findInOwnRegister(db, request.plate);
    if (own && !(await isSecretVehicle(db, own.vehicle))) return { ...lookup, source: 'fund', result: own };
  }
  await settle(db, lookup, 'not-found');
  throw new Refusal('not-found', 'no-such-registration');
}

/** Art. 9(9)-(10): persons go to the insurer's own system, and never to an end user or an intermediary. */
function getsPersons({ kind, isIntermediary }: Actor): boolean {
  return kind === 'client' && !isIntermediary;
}

export const lookUpVehicle = defineUseCase({
  event: 'look-up-vehicle',
  permission: 'issue-policies',
  input: lookupRequest,
  prepare: find,
  async run({ tx, actor, journal }, _, { result, ...lookup }): Promise<LookupAnswer> {
    await settle(tx, lookup, lookup.source, result);
    const given = getsPersons(actor)
      ? { ...result, notForDisplay: true as const }
      : { vehicle: result.vehicle };
    journal.gave(
      vehicleLookups,
      [lookup],
      Object.keys(result).filter((part) => part in given),
    );
    journal.answered({ requestNumber: lookup.number, source: lookup.source, vin: result.vehicle.vin });
    journalPersons(journal, result);
    return { ...lookup, ...given };
  },
});
