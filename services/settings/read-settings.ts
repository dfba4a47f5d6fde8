import { not } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { daysOff, settings } from '@/db/schema/installation';
import { Calendar } from '@/domain/calendar';
import { defaultSettings, type Settings } from '@/domain/settings';

export async function readSettings(db: Database): Promise<Settings> {
  const rows = await db.select().from(settings);
  return { ...defaultSettings, ...Object.fromEntries(rows.map(({ name, value }) => [name, value])) };
}

export async function readCalendar(db: Database): Promise<Calendar> {
  const rows = await db.select().from(daysOff).where(not(daysOff.withdrawn));
  return new Calendar(rows.map(({ day }) => day));
}
