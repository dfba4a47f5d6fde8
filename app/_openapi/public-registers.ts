import { z } from 'zod';
import { carrierStatuses, licenceKinds } from '@/domain/carriers';
import { hostRegimes, insurerStatuses, lines, regimes } from '@/domain/insurers';
import { representativeStatuses } from '@/domain/representatives';
import { settlementKinds } from '@/domain/settlements';

const text = z.string().nullable();
const day = z.iso.date().nullable();
const versioned = { id: z.uuid(), version: z.int(), changedAt: z.iso.datetime() };
const contact = { address: text, phone: text, fax: text, email: text };

export const place = z.object({
  code: z.string(),
  name: z.string(),
  kind: z.enum(settlementKinds).nullable(),
  municipality: text,
  province: text,
  postcode: text,
});

const located = { settlement: text, postcode: text, place: place.nullable() };

export const carrier = z.object({
  ...versioned,
  eik: text.describe('Null for a sole trader whose EIK is a personal number.'),
  name: z.string(),
  licenceNumber: z.string(),
  licenceKind: z.enum(licenceKinds).nullable(),
  validFrom: day,
  validTo: day,
  ...located,
  address: text,
  addressNote: text,
  endedOn: day,
  status: z.enum(carrierStatuses),
});

export const exemptVehicle = z.object({
  ...versioned,
  country: z.string(),
  category: z.string(),
  notes: text,
  informationCentre: text,
  receivedOn: day,
  endedOn: day,
  status: z.enum(['current', 'ended']),
});

const appointment = z.object({
  ...versioned,
  insurerId: z.uuid().nullable(),
  insurerCountry: z.string(),
  insurerName: z.string(),
  country: z.string(),
  name: z.string(),
  appointedOn: z.iso.date(),
  code: text,
  settlement: text,
  postcode: text,
  city: text,
  ...contact,
  reportedOn: day,
  dueOn: day,
  endedOn: day,
});

export const representative = appointment.extend({
  ...located,
  insurerCode: text,
  status: z.enum(representativeStatuses),
});

const licence = z.object({
  ...versioned,
  insurerId: z.uuid(),
  line: z.enum(lines),
  hostCountry: z.string(),
  hostRegime: z.enum(hostRegimes).nullable(),
  validFrom: z.iso.date(),
  validTo: day,
  decisionNumber: text,
  hostName: text,
  hostAddress: text,
  hostPhone: text,
  hostFax: text,
  hostEmail: text,
  inForce: z.boolean(),
});

export const insurer = z.object({
  ...versioned,
  country: z.string(),
  identificationCode: z.string(),
  name: z.string(),
  insurerCode: text,
  regime: z.enum(regimes).nullable(),
  lei: text,
  ...located,
  ...contact,
  addressNote: text,
  website: text,
  localName: text,
  localSettlement: text,
  localPlace: place.nullable(),
  localAddress: text,
  localPhone: text,
  localFax: text,
  localEmail: text,
  endedOn: day,
  status: z.enum(insurerStatuses),
  licences: z.array(licence),
  representatives: z.array(appointment),
  unrepresentedIn: z.array(z.string()).describe('Member states where it has no claims representative.'),
  missing: z.array(z.string()).describe('What art. 14 and 15 still require of the record.'),
});
