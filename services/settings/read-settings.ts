import { not, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { daysOff, settings } from '@/db/schema/settings';
import { Calendar } from '@/domain/calendar';
import { defaultSettings, type Settings } from '@/domain/settings';

export async function readSettings(db: Database): Promise<Settings> {
  // Past the column's own decoder, which would turn a text of digits into a number.
  const rows = await db.select({ name: settings.name, value: sql`${settings.value}` }).from(settings);
  return { ...defaultSettings, ...Object.fromEntries(rows.map(({ name, value }) => [name, value])) };
}

export async function readCalendar(db: Database): Promise<Calendar> {
  const rows = await db.select().from(daysOff).where(not(daysOff.withdrawn));
  return new Calendar(rows.map(({ day }) => day));
}
