import * as f from './fields';
import { record } from './record';
import { typedCode } from './typed-code';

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

/** 100 bits. */
export const TRACKING_LENGTH = 20;

export const trackingSchema = record({ trackingCode: typedCode(TRACKING_LENGTH, 'bad-tracking-code') });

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
