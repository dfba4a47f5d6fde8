import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { lookUpClass } from '@/services/bonus-malus/look-up-class';

const period = z.object({
  from: z.iso.date(),
  to: z.iso.date().describe('The last day, included.'),
  coverDays: z.int(),
  points: z.number(),
  reason: z.enum(['clean', 'points', 'short-cover']),
  classBefore: z.string(),
  classAfter: z.string(),
});

const scale = z.object({
  name: z.string(),
  validFrom: z.iso.date(),
  minCoverDays: z.int(),
  classes: z.array(z.object({ name: z.string(), coefficient: z.string() })),
});

export const POST = endpoint(lookUpClass, {
  summary: 'Look up the bonus-malus class of an owner and a vehicle',
  description:
    'With no scale in force, `class` is null and `coefficient` is "1.00". `periods` come only with the number of ' +
    'one of the pair’s policies. Every miss is the same 404, whichever part was wrong.',
  from: 'body',
  shortcut: '/api/v1/public/bonus-malus',
  response: z.object({
    class: z.string().nullable(),
    coefficient: z.string(),
    nextReviewOn: z.iso.date().nullable(),
    periods: z.array(period).optional(),
    scale: scale.nullable(),
  }),
  respond: ({ periods, ...answer }) =>
    Response.json({
      ...answer,
      periods: periods?.map(({ firstDay: from, lastDay: to, ...rest }) => ({ from, to, ...rest })),
    }),
  example: { idType: 'egn', id: '7523169263', plate: 'CA1234AB' },
});
