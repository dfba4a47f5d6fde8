import * as f from './fields';
import { settlementFitsCountry } from './insurers';
import { inOrder, record, type Rule } from './record';

/** `inbound` is art. 18(1)(1): a foreign insurer's representative. `outbound` is art. 18(1)(2). */
export const directions = ['inbound', 'outbound'] as const;

export const representativeStatuses = ['current', 'upcoming', 'ended'] as const;

const fields = {
  insurerCountry: f.memberState,
  insurerName: f.text().orEmpty(),
  insurerCode: f.numbered('insurer-code').orEmpty(),
  country: f.memberState,
  name: f.text(),
  appointedOn: f.day,
  code: f.reference().orEmpty(),
  settlement: f.settlement.orEmpty(),
  postcode: f.reference(12).orEmpty(),
  city: f.text().orEmpty(),
  address: f.text(300).orEmpty(),
  phone: f.phone.orEmpty(),
  fax: f.phone.orEmpty(),
  email: f.email.orEmpty(),
};

const rules: Rule<typeof fields>[] = [
  ({ insurerName, insurerCode }) =>
    insurerName === null && insurerCode === null && { field: 'insurerName', code: 'insurer-needed' },
  // Code, art. 503(1): a representative serves in a member state other than the insurer's own.
  ({ insurerCountry, country }) =>
    country && country === insurerCountry && { field: 'country', code: 'representative-at-home' },
  settlementFitsCountry,
];

export const representativeSchema = record(fields, ...rules);

export const representativeRowSchema = record(
  { ...fields, endedOn: f.day.orEmpty() },
  ...rules,
  inOrder('appointedOn', 'endedOn'),
);
