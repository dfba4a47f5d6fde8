import type { PersonId } from './identifiers';
import type { Authority } from './injured';
import type { Day } from './time';

export interface Contact {
  name: string;
  address: string | null;
  phone?: string | null;
  email?: string | null;
}

export interface FoundPolicy {
  policyId: string;
  /** The vehicle in it. A carrier's policy may name none. */
  objectId?: string;
  policyVersion: number;
  policyNumber: string;
  /** ISO times, since the answer is stored as JSON. */
  startsAt: string;
  endsAt: string;
  insurer: Contact;
  /** Today's, in the applicant's country. Only liability insurance has them (Code, art. 503). */
  representatives: Contact[];
}

export interface Holder extends Contact {
  role: 'owner' | 'document-owner' | 'user';
  /** For the journal's report on a person. It is never printed. */
  person?: PersonId;
}

/** What the registers say of a plate on the day of an accident. */
export interface Facts {
  /** The vehicle is in group б. */
  isRestricted: boolean;
  /** A request names no hour, so a day on which cover changed has more than one. */
  liability: FoundPolicy[];
  isCoveredAllDay: boolean;
  holders: Holder[];
  carrier: Contact | null;
  passengerPolicies: FoundPolicy[];
}

/** All that a letter tells beyond the request itself. It is stored, so the letter never changes with the registers. */
export interface Answer extends Omit<Facts, 'isRestricted'> {
  issuedOn: Day;
  interest: 'not-claimed' | 'recognised' | 'rejected';
  rejectionGrounds: string | null;
  awaited: Authority[];
  remark: string | null;
}

interface Inquiry {
  authority: Authority;
  repliedOn: Day | null;
  foundName: string | null;
  foundAddress: string | null;
  foundUserName: string | null;
  foundUserAddress: string | null;
}

export interface Case {
  request: {
    wasPassenger: boolean;
    claimedInterest: string | null;
    legitimateInterest: 'recognised' | 'rejected' | null;
    interestGrounds: string | null;
  };
  inquiries: Inquiry[];
  facts: Facts;
}

export type Step = 'decide-interest' | `ask-${Authority}`;

/** What must be done before an answer. Art. 22(1): a ministry is asked only for what the Fund needs and lacks. */
export function stepsLeft({ request, inquiries, facts }: Case): Step[] {
  const isAsked = (authority: Authority): boolean => inquiries.some((sent) => sent.authority === authority);
  const hasOwner =
    !facts.isRestricted && facts.holders.some(({ role, address }) => role !== 'user' && address);
  const hasCarrier = !facts.isRestricted && !!facts.carrier?.address;
  const steps: Step[] = [];
  if (request.claimedInterest && !request.legitimateInterest) steps.push('decide-interest');
  if (request.legitimateInterest === 'recognised' && !hasOwner && !isAsked('mvr')) steps.push('ask-mvr');
  if (request.wasPassenger && !hasCarrier && !isAsked('transport')) steps.push('ask-transport');
  return steps;
}

export function awaitedFrom(inquiries: Pick<Inquiry, 'authority' | 'repliedOn'>[]): Authority[] {
  return inquiries.filter(({ repliedOn }) => !repliedOn).map(({ authority }) => authority);
}

function named(name?: string | null, address: string | null = null): Contact[] {
  return name ? [{ name, address }] : [];
}

/** A ministry's reply stands in place of the Fund's own data. */
export function withReplies(facts: Facts, inquiries: Inquiry[]): Facts {
  const mvr = inquiries.find(({ authority }) => authority === 'mvr');
  const transport = inquiries.find(({ authority }) => authority === 'transport');
  const holders: Holder[] = [
    ...named(mvr?.foundName, mvr?.foundAddress).map((owner): Holder => ({ ...owner, role: 'owner' })),
    ...named(mvr?.foundUserName, mvr?.foundUserAddress).map((user): Holder => ({ ...user, role: 'user' })),
  ];
  const [carrier = facts.carrier] = named(transport?.foundName, transport?.foundAddress);
  return { ...facts, carrier, holders: holders.length > 0 ? holders : facts.holders };
}

/** A vehicle of group б reads as an unknown one, unless the registrar releases its insurance. */
function disclosable(facts: Facts, releasesRestricted: boolean): Facts {
  if (!facts.isRestricted) return facts;
  const nameless = { ...facts, holders: [], carrier: null };
  return releasesRestricted
    ? nameless
    : { ...nameless, liability: [], isCoveredAllDay: false, passengerPolicies: [] };
}

export function composeAnswer(
  { request, inquiries, facts }: Case,
  choices: { issuedOn: Day; letterRemark: string | null; releasesRestricted: boolean },
): Answer {
  const { isRestricted, holders, ...told } = withReplies(
    disclosable(facts, choices.releasesRestricted),
    inquiries,
  );
  const interest = request.legitimateInterest ?? 'not-claimed';
  return {
    ...told,
    // Code, art. 572: the owner's identity is given only on a legitimate interest.
    holders: interest === 'recognised' ? holders : [],
    interest,
    rejectionGrounds: interest === 'rejected' ? request.interestGrounds : null,
    awaited: awaitedFrom(inquiries),
    issuedOn: choices.issuedOn,
    remark: choices.letterRemark,
  };
}
