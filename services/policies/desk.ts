import { eq } from 'drizzle-orm';
import { knownSettlements } from '@/db/schema/settlements';
import { ABROAD, type Address, type Party } from '@/domain/parties';
import { type Findings, found } from '@/domain/refusal';
import type { Settings } from '@/domain/settings';
import type { Place } from '@/domain/settlements';
import { type CodeBook, readCodeBook } from '../codes/code-book';
import { readSettings } from '../settings/read-settings';
import type { Context } from '../use-case';

/** What an insurer's call on a policy works with. */
export interface Desk extends Context {
  insurerId: string;
  settings: Settings;
  codes: CodeBook;
  places: Map<string, Place | undefined>;
}

export async function openDesk(context: Context): Promise<Desk> {
  const [settings, codes] = await Promise.all([readSettings(context.tx), readCodeBook(context.tx)]);
  return {
    ...context,
    insurerId: found(context.actor.insurerId ?? undefined),
    settings,
    codes,
    places: new Map(),
  };
}

type GivenAddress = Omit<NonNullable<Party['address']>, 'line'> & { line: string | null };

/** Annex 2, part 4: the settlement fills in the rest. Without `findings`, as for MVR's data, an unknown one passes. */
export async function completeAddress(
  { tx, places }: Desk,
  address: GivenAddress,
  findings?: Findings,
): Promise<Address> {
  const code = address.country === 'BG' ? address.settlement : ABROAD;
  if (code && code !== ABROAD && !places.has(code)) {
    places.set(code, (await tx.select().from(knownSettlements).where(eq(knownSettlements.code, code)))[0]);
  }
  const place = places.get(code ?? '');
  if (code !== ABROAD && !place) findings?.add('settlement', 'unknown-settlement');
  return {
    country: address.country,
    settlement: code,
    settlementName: place?.name ?? null,
    municipality: place?.municipality ?? null,
    province: place?.province ?? null,
    postcode: address.postcode ?? place?.postcode ?? null,
    line: address.line,
    note: address.note,
  };
}
