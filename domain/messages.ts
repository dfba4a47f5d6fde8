import { z } from 'zod';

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
]);

export type Lateness = z.output<typeof aboutLateness>;

export type Message = z.output<typeof messageSchema>;
