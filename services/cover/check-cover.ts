import { policyObjects } from '@/db/schema/policies';
import { vehicles } from '@/db/schema/vehicles';
import { coverQuestion, type Span } from '@/domain/cover';
import { limitLookups } from '../rate-limits/limit-lookups';
import { refund } from '../rate-limits/rate-limit';
import { defineUseCase } from '../use-case';
import { coverOfVehicle, findCover } from './find-cover';

export type CoverAnswer = ({ insured: false } | ({ insured: true; insurer: string } & Span)) & {
  deregisteredUninsured: boolean;
  /** What brings an ended registration back (art. 25). Like the ending, it is about today, whatever time was asked. */
  nextStep?: 'insure' | 'wait';
};

/** An uninsured vehicle, an unknown one and one of group б get the same answer, and each counts as a miss. */
export const checkCover = defineUseCase({
  event: 'check-cover',
  permission: 'public',
  input: coverQuestion,
  readsOnly: true,
  prepare: (caller, { plate, vin, sticker }) =>
    limitLookups(caller, [`cover:${[plate, vin, sticker].join('/')}`]),
  async run({ tx, now, journal, afterCommit }, asked, misses): Promise<CoverAnswer> {
    const { vehicle, cover: found } = await findCover(tx, asked, asked.at ?? now);
    const isSecret = vehicle?.isSecret;
    const cover = isSecret ? undefined : found;
    const deregisteredUninsured = !isSecret && !!vehicle?.deregisteredUninsured;

    const answer: CoverAnswer = cover
      ? {
          insured: true,
          insurer: cover.insurer,
          startsAt: cover.startsAt,
          endsAt: cover.endsAt,
          deregisteredUninsured,
        }
      : { insured: false, deregisteredUninsured };
    if (vehicle && deregisteredUninsured)
      answer.nextStep = (await coverOfVehicle(tx, vehicle.id, now)).cover ? 'wait' : 'insure';
    if (cover) journal.gave(policyObjects, [cover], ['cover']);
    if (vehicle && deregisteredUninsured) journal.gave(vehicles, [vehicle], ['deregisteredUninsured']);
    journal.answered(answer);
    if (cover || deregisteredUninsured) afterCommit(() => refund(misses));
    return answer;
  },
});
