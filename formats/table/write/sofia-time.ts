import { onSofiaClock } from '@/domain/time';

const HOUR = 3_600_000;

const clockAt = (instant: number): number => onSofiaClock(new Date(instant)).getTime();

/** The Sofia time to the second, or nothing if it would not name this very instant. */
export function exactSofiaTime(iso: string): string | undefined {
  const instant = iso.endsWith('Z') ? Date.parse(iso) : NaN;
  if (instant % 1000 !== 0) return undefined;
  const clock = clockAt(instant);
  const comesTwice = clock === clockAt(instant - HOUR) || clock === clockAt(instant + HOUR);
  const wall = new Date(clock).toISOString().slice(0, -5);
  return comesTwice || !/^(19|[2-9]\d)\d\d-/.test(wall) ? undefined : wall;
}
