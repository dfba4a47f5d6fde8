import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { accidentAnswer } from '@/domain/accident-answer';
import { readAccident } from '@/services/accidents/read-accident';

const claim = accidentAnswer.shape.claims.element.extend({ damageKind: z.int() });

export const GET = endpoint(readAccident, {
  summary: 'Read an accident',
  description:
    'By the id of any of its protocols. An insurer gets its own protocols and claims, and no participants or findings. ' +
    'Owners and drivers are given only for a purpose stated in X-Purpose.',
  from: 'query',
  response: accidentAnswer.extend({ claims: z.array(claim) }),
  respond: ({ claims, ...accident }) =>
    Response.json({
      ...accident,
      claims: claims.map((each) => ({ ...each, damageKind: Number(each.damageKind) })),
    }),
});
