import type { z } from 'zod';
import * as f from './fields';
import { isLei } from './identifiers';
import { ABROAD } from './parties';
import { inOrder, record, type Rule } from './record';
import type { Day } from './time';

export const regimes = ['domestic', 'branch', 'services'] as const;
export const hostRegimes = ['branch', 'services'] as const;
/** `mtpl` is the register of art. 14, and `passenger-accident` that of art. 15. */
export const lines = ['mtpl', 'passenger-accident'] as const;
export const insurerStatuses = ['licensed', 'unlicensed', 'withdrawn', 'ended'] as const;

export type Line = (typeof lines)[number];

export const lineField = f.choice('line', lines, {
  mtpl: ['ГО', 'Гражданска отговорност на автомобилистите'],
  'passenger-accident': ['ЗП', 'Злополука'],
});

export const insurerKeyFields = {
  country: f.memberState,
  identificationCode: f.dependentId(({ country }) => (country === 'BG' ? 'eik' : undefined)),
};

export const insurerDetailFields = {
  insurerCode: f.numbered('insurer-code').orEmpty(),
  regime: f.choice('regime', regimes).orEmpty(),
  lei: f
    .field({ type: 'identifier' }, (code) =>
      isLei(code.toUpperCase()) ? code.toUpperCase() : new f.Invalid('bad-lei'),
    )
    .orEmpty(),
  settlement: f.settlement.orEmpty(),
  postcode: f.reference(12).orEmpty(),
  address: f.text(300).orEmpty(),
  addressNote: f.text(300).orEmpty(),
  phone: f.phone.orEmpty(),
  fax: f.phone.orEmpty(),
  email: f.email.orEmpty(),
  website: f.website.orEmpty(),
  // A foreign insurer's presence in Bulgaria: its branch (art. 14(2)(г)), or the
  // representative of Code art. 51(2) when it provides services (art. 14(3)(г)).
  localName: f.text().orEmpty(),
  localSettlement: f.settlement.orEmpty(),
  localAddress: f.text(300).orEmpty(),
  localPhone: f.phone.orEmpty(),
  localFax: f.phone.orEmpty(),
  localEmail: f.email.orEmpty(),
};

export const insurerFields = { ...insurerKeyFields, name: f.text(), ...insurerDetailFields };

const regimeFitsCountry: Rule<typeof insurerFields> = ({ country, regime }) =>
  country &&
  regime &&
  (country === 'BG') !== (regime === 'domestic') && { field: 'regime', code: 'wrong-regime' };

export const settlementFitsCountry: Rule<Pick<typeof insurerFields, 'country' | 'settlement'>> = ({
  country,
  settlement,
}) =>
  country &&
  settlement &&
  (country === 'BG') === (settlement === ABROAD) && {
    field: 'settlement',
    code: country === 'BG' ? 'unknown-settlement' : 'settlement-abroad',
  };

export const insurerSchema = record(insurerFields, regimeFitsCountry, settlementFitsCountry);

/** A row of the file `insurers`: the record, with its latest licence of each line. */
export const insurerRowSchema = record(
  {
    ...insurerFields,
    mtplFrom: f.day.orEmpty(),
    mtplTo: f.day.orEmpty(),
    passengerAccidentFrom: f.day.orEmpty(),
    passengerAccidentTo: f.day.orEmpty(),
    endedOn: f.day.orEmpty(),
  },
  regimeFitsCountry,
  settlementFitsCountry,
  inOrder('mtplFrom', 'mtplTo'),
  inOrder('passengerAccidentFrom', 'passengerAccidentTo'),
);

/** Art. 14(1)(г)-(д): the branch, or the representative of Code art. 51(2), in another member state. */
export const hostContactFields = {
  hostName: f.text().orEmpty(),
  hostAddress: f.text(300).orEmpty(),
  hostPhone: f.phone.orEmpty(),
  hostFax: f.phone.orEmpty(),
  hostEmail: f.email.orEmpty(),
};

/** The right to write one line in one state: in Bulgaria, or abroad through a branch or by services. */
export const licenceSchema = record(
  {
    line: lineField,
    hostCountry: f.memberState,
    hostRegime: f.choice('regime', hostRegimes).orEmpty(),
    validFrom: f.day,
    validTo: f.day.orEmpty(),
    decisionNumber: f.reference().orEmpty(),
    ...hostContactFields,
  },
  inOrder('validFrom', 'validTo'),
  ({ hostCountry, hostRegime }) =>
    hostCountry &&
    (hostCountry === 'BG') !== !hostRegime && {
      field: 'hostRegime',
      code: hostRegime ? 'only-abroad' : 'required',
    },
);

export const licenceRow = record({ ...insurerKeyFields, name: f.text(), ...licenceSchema.shape });

export type Insurer = z.output<typeof insurerSchema>;
export type Licence = z.output<typeof licenceSchema>;

/** Both days are inclusive. */
export function isInForce({ validFrom, validTo }: Pick<Licence, 'validFrom' | 'validTo'>, on: Day): boolean {
  return validFrom <= on && (validTo === null || on <= validTo);
}

/** Business abroad rests on the home licence. A record with none at all is only incomplete. */
export function hasLostHomeLicence(
  licences: readonly Pick<Licence, 'line' | 'hostCountry' | 'validFrom' | 'validTo'>[],
  line: Line,
  on: Day,
): boolean {
  const atHome = licences.filter((licence) => licence.line === line && licence.hostCountry === 'BG');
  return atHome.length > 0 && !atHome.some((licence) => isInForce(licence, on));
}

export type Requirement = keyof Insurer | 'licence' | 'representative' | 'hostContact';

/** What art. 14 and 15 still require of a record. */
export function missingData(
  insurer: Insurer,
  licences: readonly Licence[],
  hasRepresentativeInBulgaria: boolean,
  on: Day,
): Requirement[] {
  const current = licences.filter(({ validTo }) => validTo === null || on <= validTo);
  const writesMtpl = current.some(({ line }) => line === 'mtpl');
  const namesAgent = insurer.regime === 'services' && writesMtpl;
  const required: (keyof Insurer)[] = ['regime', 'address', 'phone', 'fax', 'email', 'website'];
  if (namesAgent) required.push('localName');
  if (namesAgent || insurer.regime === 'branch')
    required.push('localAddress', 'localPhone', 'localFax', 'localEmail');

  const missing: Requirement[] = required.filter((name) => insurer[name] === null);
  if (licences.length === 0) missing.push('licence');
  if (insurer.country !== 'BG' && writesMtpl && !hasRepresentativeInBulgaria) missing.push('representative');
  const abroad = current.filter(({ line, hostRegime }) => line === 'mtpl' && hostRegime);
  if (abroad.some((host) => !host.hostAddress || !host.hostPhone || !host.hostFax || !host.hostEmail)) {
    missing.push('hostContact');
  }
  return missing;
}

/** An insurer, as a picker offers it. */
export type InsurerChoice = Pick<Insurer, 'name' | 'country' | 'identificationCode' | 'insurerCode'> & {
  id: string;
};
