import { dayAt, endOfAnnulmentTerm, lastDayToInsure } from './calendar';

// What art. 23-25 ask of the Fund. Here a policy belongs to its vehicle, so nothing is matched by plate or chassis.

export interface Policy {
  concludedAt: number;
  startsAt: number;
  /** A termination cuts it short. */
  endsAt: number;
  isAnnulled?: boolean;
  /** It names a short chassis number and no plate, so only a person can tell whose it is. */
  isUnclear?: boolean;
}

export interface Vehicle {
  plate: string;
  vin: string;
  region: string;
  groups: string;
  isStopped: boolean;
  /** As MVR's last feed had it. */
  isMarkedDeregistered: boolean;
  policies: Policy[];
  /** The vehicle that has taken its plate, until MVR reports another for this one. */
  plateTakenBy?: Vehicle;
  /** The last notice to its owner. */
  notice?: { number: string; madeAt: number; sentOn?: string; isHeld?: boolean };
  /** When the Fund's notice, or MVR's own act, ended a registration that is still to be restored. */
  deregisteredAt?: number;
}

export const coverAfter = <P extends Policy>({ policies }: { policies: P[] }, moment: number) =>
  policies.filter(({ isAnnulled, startsAt, endsAt }) => !isAnnulled && endsAt > Math.max(moment, startsAt));

/** Cover that runs, or has been bought and is yet to start. */
export const isInsured = (vehicle: Vehicle, now: number) => coverAfter(vehicle, now).length > 0;

export const isSurelyCovered = (vehicle: Vehicle, now: number) =>
  coverAfter(vehicle, now).some(({ startsAt, isUnclear }) => startsAt <= now && !isUnclear);

/** A notice about it might take an insured vehicle off the road. */
export const isInDoubt = (vehicle: Vehicle, now: number) =>
  coverAfter(vehicle, now).some(({ isUnclear }) => isUnclear) ||
  (!!vehicle.plateTakenBy && isInsured(vehicle.plateTakenBy, now));

/** Art. 23(1). */
export const needsCover = ({ isStopped, isMarkedDeregistered, deregisteredAt, groups }: Vehicle) =>
  !isStopped && !isMarkedDeregistered && !deregisteredAt && !/[бд]/.test(groups);

export const isToBeChased = (vehicle: Vehicle, now: number) =>
  needsCover(vehicle) && !isInsured(vehicle, now);

/** Any cover answers a notice for good, so the next gap needs a new one. An annulled policy answers nothing. */
export const standingNotice = (vehicle: Vehicle) =>
  vehicle.notice && !isInsured(vehicle, vehicle.notice.madeAt) ? vehicle.notice : undefined;

/** Art. 24. */
export function isToBeDeregistered(vehicle: Vehicle, now: number): boolean {
  const { sentOn, isHeld } = standingNotice(vehicle) ?? {};
  const isTermOver = !!sentOn && dayAt(now) > lastDayToInsure(sentOn);
  return isTermOver && isToBeChased(vehicle, now) && !isHeld && !isInDoubt(vehicle, now);
}

export const policiesSinceDeregistration = (vehicle: Vehicle) =>
  coverAfter(vehicle, vehicle.deregisteredAt ?? Infinity);

/** Art. 25(3). */
export const policiesThatRestore = (vehicle: Vehicle, now: number) =>
  policiesSinceDeregistration(vehicle).filter(({ concludedAt }) => endOfAnnulmentTerm(concludedAt) < now);
