import { z } from 'zod';
import * as f from './fields';
import { strictRecord } from './record';

/** Annex 2, part 4: the settlement code of any address abroad. */
export const ABROAD = '00000';

const addressSchema = strictRecord(
  {
    country: f.country,
    settlement: f.settlement.orEmpty(),
    postcode: f.reference(12).orEmpty(),
    line: f.text(300),
    note: f.text(300).orEmpty(),
  },
  ({ country, settlement }) =>
    country === 'BG' &&
    (settlement === null || settlement === ABROAD) && { field: 'settlement', code: 'required' },
  ({ country, settlement }) =>
    country &&
    country !== 'BG' &&
    settlement &&
    settlement !== ABROAD && { field: 'settlement', code: 'settlement-abroad' },
);

/** As stored: the settlement list has filled in the names and, unless one was given, the postcode. */
export const storedAddress = z.object({
  country: z.string(),
  settlement: z.string().nullable(),
  settlementName: z.string().nullable(),
  municipality: z.string().nullable(),
  province: z.string().nullable(),
  postcode: z.string().nullable(),
  line: z.string().nullable(),
  note: z.string().nullable(),
});

export type Address = z.output<typeof storedAddress>;

const identity = strictRecord({ idType: f.idType, id: f.personId('idType'), name: f.text() });

/** Annex 1, part 1. Whether it is a natural or a legal person follows from the identifier's type. */
export const partySchema = identity.safeExtend({ address: addressSchema });

/** A carrier's own address comes from the register, and MVR gives none for a coming owner. */
export const partyWithOptionalAddress = identity.safeExtend({ address: addressSchema.nullish() });

export type Party = z.output<typeof partyWithOptionalAddress>;
