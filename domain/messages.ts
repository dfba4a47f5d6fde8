import { z } from 'zod';
import { callKinds } from './itemised/reports';

const aboutObject = z.object({ policyId: z.uuid(), policyNumber: z.string(), objectId: z.uuid() });

const value = z.union([z.string(), z.number(), z.boolean()]).nullable();

function messageOf<const Type extends string, Body extends z.ZodObject>(
  type: Type,
  body: Body,
): z.ZodObject<{ type: z.ZodLiteral<Type>; body: Body }> {
  return z.object({ type: z.literal(type), body });
}

/** `claims` lists the first hundred. */
const aboutLateness = z.object({
  insurerCode: z.string(),
  insurerName: z.string(),
  count: z.int(),
  claims: z.array(z.object({ id: z.uuid(), number: z.string(), dueOn: z.iso.date() })),
});

const aboutCall = z.object({
  callId: z.uuid(),
  number: z.int(),
  kind: z.enum(callKinds),
  quarter: z.string().nullable(),
  cedingInsurerCode: z.string().nullable(),
  transferOn: z.iso.date().nullable(),
  dueOn: z.iso.date(),
  reason: z.string(),
});

const aboutGap = z.object({
  reportId: z.uuid(),
  number: z.int(),
  insurerCode: z.string().nullable(),
  insurerName: z.string().nullable(),
  quarter: z.string(),
  reason: z.string(),
});

/** A new type is added here, worded in `codes.messageType`, and shown by `MessageBody`. */
export const messageSchema = z.discriminatedUnion('type', [
  messageOf(
    'vehicle-changed',
    aboutObject.extend({ changes: z.array(z.object({ field: z.string(), before: value, after: value })) }),
  ),
  // `fields` holds names only, since an owner from MVR may not be shown (art. 9(9)).
  messageOf('vehicle-corrected', aboutObject.extend({ plate: z.string(), fields: z.array(z.string()) })),
  messageOf('vehicle-unconfirmed', aboutObject.extend({ plate: z.string() })),
  messageOf('claims-late', aboutLateness),
  messageOf('reserve-changes-late', aboutLateness),
  messageOf('call-issued', aboutCall),
  messageOf('call-withdrawn', aboutCall),
  messageOf('report-incomplete', aboutGap),
]);

export type Lateness = z.output<typeof aboutLateness>;

export type Message = z.output<typeof messageSchema>;
