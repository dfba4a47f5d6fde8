import { ABROAD, type Address, type Party } from '@/domain/parties';
import { type Findings, found } from '@/domain/refusal';
import { readReference, type Reference } from '../settings/read-reference';
import type { Context } from '../use-case';

/** What an insurer's call on a policy works with. */
export interface Desk extends Context, Reference {
  insurerId: string;
}

export async function openDesk(context: Context): Promise<Desk> {
  const insurerId = found(context.actor.insurerId ?? undefined);
  return { ...context, ...(await readReference(context.tx)), insurerId };
}

type GivenAddress = Omit<NonNullable<Party['address']>, 'line'> & { line: string | null };

/** Annex 2, part 4: the settlement fills in the rest. Without `findings`, as for MVR's data, an unknown one passes. */
export function completeAddress({ places }: Desk, address: GivenAddress, findings?: Findings): Address {
  const code = address.country === 'BG' ? address.settlement : ABROAD;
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
