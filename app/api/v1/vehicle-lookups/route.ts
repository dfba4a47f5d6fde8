import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { idTypes } from '@/domain/identifiers';
import { registrationKinds } from '@/domain/vehicles';
import { lookUpVehicle } from '@/services/mvr/look-up-vehicle';

const text = z.string().nullable();
const whole = z.int().nullable();
const day = z.iso.date().nullable();

const vehicle = z.object({
  plate: z.string(),
  vin: z.string(),
  kind: text,
  make: text,
  model: text,
  makeDescription: text,
  modelDescription: text,
  fuel: text,
  colour: text,
  seats: whole,
  engineCc: whole,
  powerKw: whole,
  massF1: whole,
  massF3: whole,
  massG: whole,
  registrationKind: z.enum(registrationKinds).nullable(),
  registrationValidTo: day,
  firstRegisteredOn: day,
  stoppedOn: day,
  deregisteredOn: day.describe('When the registration was ended for lack of cover.'),
});

const party = z.object({
  idType: z.enum(idTypes),
  id: z.string(),
  name: z.string(),
  address: z
    .object({ country: z.string(), settlement: text, postcode: text, line: z.string(), note: text })
    .nullish(),
});

export const POST = endpoint(lookUpVehicle, {
  summary: 'Look a vehicle up at MVR',
  description:
    'Only for making a liability policy, by an insurer licensed for that line. Pass the `id` to the policy as `lookupId`. ' +
    'Owners, users and the coming owner must not be shown to the end user, and an intermediary’s key does not get them. ' +
    'An unknown plate and a wrong certificate both give 404. While MVR is down the answer is 503 with Retry-After; ' +
    'after a long outage it comes from the Fund’s own register, with `source: "fund"`.',
  from: 'body',
  example: { plate: 'CB7000XX', certificateNumber: '900000000', endUser: 'agent-17' },
  response: z.object({
    id: z.uuid(),
    number: z.int().describe('The number under which MVR received the request. Keep it in your own journal.'),
    source: z.enum(['mvr', 'fund']),
    vehicle,
    owners: z.array(party).optional(),
    users: z.array(party).optional(),
    comingOwner: party.nullish(),
    notForDisplay: z.literal(true).optional().describe('Comes with `owners`, `users` and `comingOwner`.'),
  }),
});
