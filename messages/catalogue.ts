export const locales = ['bg', 'en'] as const;

export type Locale = (typeof locales)[number];

/** One ICU message in Bulgarian and in English. Side by side, neither can go missing. */
type Pair = readonly [bg: string, en: string];

export interface Catalogue {
  readonly [key: string]: Pair | Catalogue;
}

export type Localised<T> = { [K in keyof T]: T[K] extends Pair ? string : Localised<T[K]> };

export function localise<T extends Catalogue>(catalogue: T, locale: Locale): Localised<T> {
  const entries = Object.entries(catalogue).map(([key, value]): [string, unknown] => [
    key,
    Array.isArray(value) ? value[locales.indexOf(locale)] : localise(value as Catalogue, locale),
  ]);
  return Object.fromEntries(entries) as Localised<T>;
}

type Part = 'text' | 'problems' | 'events' | 'fields' | 'codes';

type AllOf<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? { [Key in keyof All]: All[Key] }
  : never;

type Joined<Subject, Name extends Part> = AllOf<
  Subject extends Record<Name, infer Entries> ? Entries : never
>;

/** One part of all the subjects that have it, as one catalogue. */
export function joinSubjects<Subject extends Partial<Record<Part, Catalogue>>, Name extends Part>(
  subjects: readonly Subject[],
  part: Name,
): Joined<Subject, Name> {
  return Object.assign({}, ...subjects.map((subject) => subject[part])) as Joined<Subject, Name>;
}
