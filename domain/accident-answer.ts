import { z } from 'zod';
import { findings, personFields, protocolSchema } from './accidents';
import { claimStatuses, claimTypes, damageKinds } from './claims';

type PersonField = (typeof personFields)[number];

const persons = Object.fromEntries(personFields.map((name) => [name, true])) as Record<PersonField, true>;

const stored = z.object({ id: z.uuid(), version: z.int() });

/** The owners and the drivers are there only for a stated purpose. */
const protocol = stored.extend(protocolSchema.shape).partial(persons);

const cover = stored.extend({
  policyId: z.uuid(),
  policyNumber: z.string(),
  insurerName: z.string(),
  startsAt: z.date(),
  endsAt: z.date(),
  wholeDay: z.boolean().describe('False when the cover starts or ends during the day of the accident.'),
});

const participant = z.object({
  plate: z.string().describe('A plate, or a ZZZ code.'),
  vin: z.string().nullable(),
  vehicleId: z.uuid().nullable().describe('The register’s vehicle, as the plate was worn on that day.'),
  atFault: z.boolean().describe('According to at least one protocol.'),
  needsCover: z.boolean().describe('Whether it is a vehicle whose cover would be in the register.'),
  covers: z.array(cover),
});

const claim = stored.extend({
  number: z.string(),
  insurerName: z.string().nullable().describe('Null for the Fund’s own claims.'),
  claimType: z.enum(claimTypes),
  damageKind: z.enum(damageKinds),
  damagedObject: z.string(),
  recourse: z.boolean(),
  status: z.literal(claimStatuses.map(Number)),
  reserve: z.string(),
  paid: z.string(),
  currency: z.string(),
  citesProtocol: z.boolean().describe('False when it was found by its date and vehicle alone.'),
  claimedTwice: z.boolean(),
});

export const accidentAnswer = z.object({
  protocols: z.array(protocol).describe('The one that was asked for comes first.'),
  participants: z.array(participant),
  claims: z.array(claim),
  findings: z.array(z.enum(findings)),
});

export type Accident = z.output<typeof accidentAnswer>;

export const reportedProtocol = stored.extend({
  outcome: z.enum(['added', 'changed', 'unchanged', 'repeated']),
});
