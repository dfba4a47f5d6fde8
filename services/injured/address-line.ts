import { countryName } from '@/domain/countries';
import type { Place } from '@/domain/settlements';

interface Located {
  address: string | null;
  postcode: string | null;
  place?: Place | null;
  city?: string | null;
  country: string;
}

/** An address on one line, as a letter gives it. A country alone is no address. */
export function addressLine(
  { address, postcode, place, city, country }: Located,
  language: string,
): string | null {
  const town = [postcode ?? place?.postcode, place?.name ?? city].filter(Boolean).join(' ');
  const parts = [address, town].filter(Boolean);
  return parts.length > 0 ? [...parts, countryName(country, language)].join(', ') : null;
}
