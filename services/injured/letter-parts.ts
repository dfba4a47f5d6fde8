import { createTranslator } from 'next-intl';
import type { Database } from '@/db/connection';
import { fundContact } from '@/domain/settings';
import { type Day, formatDay } from '@/domain/time';
import type { Fact, PdfDocument } from '@/formats/pdf/types';
import { fieldLabel, type Messages, messages } from '@/messages';
import type { Locale } from '@/messages/catalogue';
import { holdsInventedData } from '../installation';
import { forTranslator } from '@/messages/compile';
import { readSettings } from '../settings/read-settings';
import type { StoredRequest } from './take-case';

export type Wording = (key: keyof Messages['injuredLetter'], values?: Record<string, string>) => string;

export function wordingIn(locale: Locale): Wording {
  return createTranslator({ locale, messages: forTranslator(messages[locale].injuredLetter) });
}

type Stationery = Pick<PdfDocument, 'letterhead' | 'reference' | 'footer'>;

/** The letterhead, the outgoing number and the footer. A demo's letter must not pass for the Fund's. */
export async function stationery(
  db: Database,
  number: string,
  day: Day,
  locale: Locale,
): Promise<Stationery> {
  const { name, tagline, demo } = messages[locale].shell;
  const reference = [wordingIn(locale)('outgoing', { number }), formatDay(day)];
  const isDemo = await holdsInventedData(db);
  const lines = [tagline, fundContact(await readSettings(db)), isDemo ? demo : ''].filter(Boolean);
  return { letterhead: { name, lines }, reference, footer: [name, ...reference].join(' · ') };
}

/** The facts that have a value, each under its field's label. */
export function factsOf(values: Record<string, string | null | undefined>, locale: Locale): Fact[] {
  return Object.entries(values).flatMap(([field, value]): Fact[] =>
    value ? [[fieldLabel(field, locale), value]] : [],
  );
}

export function accidentFacts({ injuredOn, injuryPlace, plate }: StoredRequest, locale: Locale): Fact[] {
  return factsOf({ injuredOn: formatDay(injuredOn), injuryPlace, plate }, locale);
}
