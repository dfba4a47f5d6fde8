import { choice, field, numbered, reference, text } from './fields';
import { record } from './record';

export const settlementKinds = ['town', 'village', 'monastery'] as const;

export const settlementSchema = record({
  code: numbered('settlement-code'),
  name: text(),
  kind: choice('settlementKind', settlementKinds, {
    town: ['град'],
    village: ['село'],
    monastery: ['манастир'],
  }).orEmpty(),
  municipality: text().orEmpty(),
  // The statistical institute writes "обл. Варна".
  province: field({ type: 'text' }, (name) => name.replace(/^(обл\.\s*|област\s+)(?=\S)/i, '')).orEmpty(),
  postcode: reference(10).orEmpty(),
  nameLatin: text().orEmpty(),
  municipalityCode: reference(10).orEmpty(),
  provinceCode: reference(10).orEmpty(),
});

/** What a settlement code stands for in an address (Annex 2, part 4). */
export interface Place {
  code: string;
  name: string;
  kind: (typeof settlementKinds)[number] | null;
  municipality: string | null;
  province: string | null;
  /** A city has many; this is its main one, to be suggested and never enforced. */
  postcode: string | null;
}
