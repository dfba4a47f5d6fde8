import { Refusal } from '@/domain/refusal';

/** The result for the first candidate that is not refused. When all are, the first one's refusal stands. */
export function firstAccepted<T, R>(candidates: T[], accept: (candidate: T) => R, whenNone: Refusal): R {
  let first: Refusal | undefined;
  for (const candidate of candidates) {
    try {
      return accept(candidate);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      first ??= error;
    }
  }
  throw first ?? whenNone;
}
