import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { messages } from '@/messages';
import { checkCover } from '@/services/cover/check-cover';

export const POST = endpoint(checkCover, {
  summary: 'Check a vehicle’s liability cover',
  description:
    'Give exactly one of plate, vin and sticker. The answer is for the time in at, or for now. ' +
    'An unknown vehicle is answered like an uninsured one. A chassis number shorter than 17 characters finds nothing.',
  from: 'body',
  shortcut: '/api/v1/public/cover',
  response: z.strictObject({
    insured: z.boolean(),
    insurer: z.string().optional(),
    startsAt: z.iso.datetime().optional(),
    endsAt: z.iso.datetime().optional(),
    deregisteredUninsured: z.boolean(),
    nextStep: z
      .enum(['insure', 'wait'])
      .optional()
      .describe('What restores a registration that was ended for lack of cover.'),
    advice: z
      .string()
      .optional()
      .describe('The same in words for the driver, in the language of `Accept-Language`.'),
  }),
  respond(answer, { locale }) {
    const { deregistered, restoring } = messages[locale].coverCheck;
    return Response.json({
      ...answer,
      advice: answer.nextStep && `${deregistered} ${restoring[answer.nextStep]}`,
    });
  },
  example: { plate: 'CB0001XX' },
});
