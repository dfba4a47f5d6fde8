import { cookies } from 'next/headers';
import { getRequestConfig } from 'next-intl/server';
import { allCountries, countryName } from '@/domain/countries';
import { LEGAL_ZONE } from '@/domain/time';
import { type Messages, messages } from '@/messages';
import type { Locale } from '@/messages/catalogue';
import { forTranslator } from '@/messages/compile';
import { languageCookie } from './cookies';

/** Browsers name some countries otherwise than Node.js does, and a page must read the same in both. */
function withCountries(locale: Locale): Messages {
  const country = Object.fromEntries(allCountries.map((code) => [code, countryName(code, locale)]));
  const codes = { ...messages[locale].codes, country };
  return forTranslator({ ...messages[locale], codes });
}

const served = { bg: withCountries('bg'), en: withCountries('en') };

export default getRequestConfig(async () => {
  const locale = (await cookies()).get(languageCookie().name)?.value === 'en' ? 'en' : 'bg';
  return { locale, messages: served[locale], timeZone: LEGAL_ZONE };
});
