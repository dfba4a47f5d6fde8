import * as f from './fields';
import { foldVin } from './plates';
import { record } from './record';

/** A request is `waiting` while a ministry owes a reply, even if a first answer has gone out. */
export const requestStates = ['new', 'in-progress', 'waiting', 'answered'] as const;

export type RequestState = (typeof requestStates)[number];

/** Art. 22(1): MVR names the owner and the user, and the transport ministry the carrier. */
export const authorities = ['mvr', 'transport'] as const;

export type Authority = (typeof authorities)[number];

export const interestDecisions = ['recognised', 'rejected'] as const;

export const letterLanguages = ['bg', 'en'] as const;

/** Code, art. 572(6), with what art. 22(2) passes on to a ministry. */
export const injuredRequestSchema = record({
  injuredOn: f.day,
  plate: f.plate,
  injuryPlace: f.text(300),
  wasPassenger: f.flag,
  particulars: f.paragraph().orEmpty(),
  applicantName: f.text(),
  applicantAddress: f.text(300),
  applicantCountry: f.country,
  email: f.email.orEmpty(),
  phone: f.phone.orEmpty(),
  letterLanguage: f.choice('letterLanguage', letterLanguages),
  claimedInterest: f.paragraph().orEmpty(),
});

/** No two of these look alike. Twenty of them are 99 bits. */
export const TRACKING_ALPHABET = '0123456789ABCDEFGHJKMNPRSTVWXYZ';
export const TRACKING_LENGTH = 20;

/** Read as forgivingly as a chassis number, since it is copied by hand and in either alphabet. */
export const trackingSchema = record({
  trackingCode: f.field({ type: 'identifier' }, (value) => {
    const code = foldVin(value);
    return code.length === TRACKING_LENGTH
      ? code
      : new f.Invalid('bad-tracking-code', { length: TRACKING_LENGTH });
  }),
});

export const interestSchema = record({
  legitimateInterest: f.choice('legitimateInterest', interestDecisions),
  interestGrounds: f.paragraph(1000),
});

export const namedCarrierSchema = record({ carrierEik: f.numbered('eik').orEmpty() });

export const deliverySchema = record({ deliveredOn: f.day });

const reply = {
  repliedOn: f.day,
  replyNumber: f.reference(),
  /** The owner or the carrier. It is empty when the ministry has no data. */
  foundName: f.text(300).orEmpty(),
  foundAddress: f.text(500).orEmpty(),
  foundUserName: f.text(300).orEmpty(),
  foundUserAddress: f.text(500).orEmpty(),
  carrierEik: f.numbered('eik').orEmpty(),
};

/** Art. 22(3). */
export const replySchema = record(
  reply,
  ({ foundName, foundAddress, carrierEik }) =>
    foundName === null && (foundAddress || carrierEik) && { field: 'foundName', code: 'required' },
  ({ foundUserName, foundUserAddress }) =>
    foundUserName === null && foundUserAddress && { field: 'foundUserName', code: 'required' },
);

export const answeringSchema = record({
  letterRemark: f.paragraph().orEmpty(),
  /** Gives the insurer of a vehicle of group б. Its owner is only ever MVR's to name. */
  releasesRestricted: f.flag,
});
