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
