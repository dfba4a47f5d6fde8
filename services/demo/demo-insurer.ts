import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { database, only } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import type { Caller } from '@/domain/permissions';
import type { PolicyAnswer } from '@/domain/policy-answer';
import type { policyRequest } from '@/domain/policy-requests';
import { found } from '@/domain/refusal';
import { addDays, type Day, startOfDay } from '@/domain/time';
import { atTime } from '../clock';
import { registerLookup, settle } from '../mvr/ask-mvr';
import { issuePolicy } from '../policies/issue-policy';
import { demoFleet } from './fleet';

type Request = z.input<typeof policyRequest>;
export type Insured = NonNullable<Request['objects']>[number];

/** An insurer's system, which issues policies on past days as it would have then. */
export class DemoInsurer {
  private nextSticker: number;

  constructor(
    readonly caller: Caller,
    code: number,
    private readonly today: Day,
  ) {
    // The lower half of the range is left for whoever tries the API.
    this.nextSticker = (code - 90) * 100_000_000 + 4001;
  }

  ago<T>(days: number, work: () => Promise<T>): Promise<T> {
    return atTime(
      new Date(startOfDay(addDays(this.today, -days)).getTime() + (9 * 60 + ((days * 37) % 480)) * 60_000),
      work,
    );
  }

  sticker(validUntil: Day): { number: number; validUntil: Day } {
    return { number: this.nextSticker++, validUntil };
  }

  /** The simulator need not be running while the demo loads, so its answer is written down directly. */
  async registered(index: number): Promise<Pick<Insured, 'type' | 'lookupId'>> {
    const { owners, users, comingOwner, certificateNumber, region, group, ...vehicle } = found(
      demoFleet[index],
    );
    const result = {
      vehicle: { ...vehicle, stoppedOn: null, deregisteredOn: null },
      owners,
      users,
      comingOwner,
    };
    const lookup = await registerLookup(this.caller, {
      insurerId: this.caller.actor.insurerId ?? '',
      endUser: 'agent-demo',
      plate: vehicle.plate,
      certificateNumber,
    });
    await settle(database(), lookup, 'mvr', result);
    return { type: 'registered', lookupId: lookup.id };
  }

  /** A liability policy for vehicles of the demo's fleet, concluded `days` ago. */
  insure(
    days: number,
    indexes: number[],
    {
      paidDays = 364,
      object = {},
      ...more
    }: Partial<Request> & { paidDays?: number; object?: Partial<Insured> } = {},
  ): Promise<PolicyAnswer> {
    return this.ago(days, async () => {
      const objects: Insured[] = [];
      for (const index of indexes) {
        const premium = { amount: `${160 + ((index * 23) % 140)}.40` };
        objects.push({
          ...(await this.registered(index)),
          premium,
          sticker: this.sticker(addDays(this.today, paidDays - days)),
          ...object,
        });
      }
      const policyholder = found(demoFleet[indexes[0] ?? 0]?.owners[0]);
      return issuePolicy(this.caller, { kind: 1, instalments: 1, policyholder, objects, ...more });
    });
  }
}

export async function demoInsurer(code: number, today: Day): Promise<DemoInsurer> {
  const { id } = only(
    await database()
      .select()
      .from(insurers)
      .where(eq(insurers.insurerCode, String(code))),
  );
  const actor = {
    kind: 'client',
    role: 'insurer',
    id: randomUUID(),
    name: `Demo system ${code}`,
    insurerId: id,
  } as const;
  return new DemoInsurer({ actor, door: 'api', address: '192.0.2.20' }, code, today);
}
