import { HOUR_MS } from './durations';
import { addDays, type Day, dayOf, endOfDay } from './time';

const FIXED_HOLIDAYS = [
  '01-01',
  '03-03',
  '05-01',
  '05-06',
  '05-24',
  '09-06',
  '09-22',
  '12-24',
  '12-25',
  '12-26',
];

/** Meeus's Julian rule, moved onto the Gregorian calendar. */
export function orthodoxEaster(year: number): Day {
  const moon = (19 * (year % 19) + 15) % 30;
  const toSunday = (2 * (year % 4) + 4 * (year % 7) - moon + 34) % 7;
  const calendarGap = Math.floor(year / 100) - Math.floor(year / 400) - 2;
  return addDays(`${year}-03-22`, moon + toSunday + calendarGap);
}

function isWeekend(day: Day): boolean {
  return [0, 6].includes(new Date(day).getUTCDay());
}

/** Labour Code, art. 154: a fixed holiday that falls on a weekend moves to the next working day. */
function holidaysOf(year: number): Set<Day> {
  const fixed = FIXED_HOLIDAYS.map((monthAndDay) => `${year}-${monthAndDay}`);
  const easter = [-2, -1, 0, 1].map((offset) => addDays(orthodoxEaster(year), offset));
  const holidays = new Set([...fixed, ...easter]);
  for (let day of fixed.filter(isWeekend)) {
    while (isWeekend(day) || holidays.has(day)) day = addDays(day, 1);
    holidays.add(day);
  }
  return holidays;
}

/** Bulgaria's working days, and the legal terms that are counted on them. */
export class Calendar {
  private readonly holidays = new Map<number, Set<Day>>();

  constructor(private readonly oneOffDays: readonly Day[] = []) {}

  isWorkingDay(day: Day): boolean {
    const year = Number(day.slice(0, 4));
    const holidays = this.holidays.get(year) ?? holidaysOf(year);
    this.holidays.set(year, holidays);
    return !isWeekend(day) && !holidays.has(day) && !this.oneOffDays.includes(day);
  }

  /** The last day of a term in working days. */
  afterWorkingDays(from: Day, days: number): Day {
    return days === 0 ? from : this.afterWorkingDays(this.afterDays(from, 1), days - 1);
  }

  /** The last day of a term in days: counted from the next day, and moved off a day off. */
  afterDays(from: Day, days: number): Day {
    let day = addDays(from, days);
    while (!this.isWorkingDay(day)) day = addDays(day, 1);
    return day;
  }

  /** Art. 8(6): a term in hours that ends on a day off runs to 24:00 of the next working day. */
  afterHours(from: Date, hours: number): Date {
    const end = new Date(from.getTime() + hours * HOUR_MS);
    const day = dayOf(end);
    return this.isWorkingDay(day) ? end : endOfDay(this.afterDays(day, 0));
  }
}
