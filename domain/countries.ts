/** The states of the EU and the EEA. */
export const memberStates: readonly string[] =
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK'.split(' ');

export const otherMemberStates = memberStates.filter((code) => code !== 'BG');

/** The EU writes Greece as `EL`; ISO 3166-1 as `GR`. */
export function normaliseCountry(text: string): string {
  const code = text.toUpperCase();
  return code === 'EL' ? 'GR' : code;
}

const names = new Map<string, Intl.DisplayNames>();

export function countryName(code: string, locale: string): string {
  const inLocale = names.get(locale) ?? new Intl.DisplayNames(locale, { type: 'region' });
  names.set(locale, inLocale);
  return inLocale.of(code) ?? code;
}
