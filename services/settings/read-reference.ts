import { sql } from 'drizzle-orm';
import { type Database, only } from '@/db/connection';
import { knownSettlements } from '@/db/schema/settlements';
import { statement } from '@/db/statement';
import type { Calendar } from '@/domain/calendar';
import type { Settings } from '@/domain/settings';
import type { Place } from '@/domain/settlements';
import { type CodeBook, readCodeBook } from '../codes/code-book';
import { readCalendar, readSettings } from './read-settings';

export interface Reference {
  settings: Settings;
  calendar: Calendar;
  codes: CodeBook;
  places: ReadonlyMap<string, Place>;
}

const readEdition = statement<object, { edition: string }>(() => sql`select edition from reference_edition`);

let remembered: { edition: string; reference: Reference } | undefined;

/** The small tables that every policy is checked against. A process keeps them until any of them changes. */
export async function readReference(db: Database): Promise<Reference> {
  const { edition } = only(await readEdition(db, {}));
  if (remembered?.edition === edition) return remembered.reference;

  const [settings, calendar, codes, places] = await Promise.all([
    readSettings(db),
    readCalendar(db),
    readCodeBook(db),
    db.select().from(knownSettlements),
  ]);
  const reference = {
    settings,
    calendar,
    codes,
    places: new Map(places.map((place) => [place.code, place])),
  };
  remembered = { edition, reference };
  return reference;
}
