import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { idTypes } from '@/domain/identifiers';
import { requestCertificate } from '@/services/claims-history/issue-certificate';

const days = z.object({ from: z.iso.date(), to: z.iso.date().describe('The last day, included.') });

const claim = z.object({
  policyNumber: z.string(),
  eventDate: z.iso.date(),
  paidOn: z.iso.date().describe('The latest payment.'),
  closed: z.boolean().describe('False while a reserve remains.'),
});

export const POST = endpoint(requestCertificate, {
  summary: 'Issue a policyholder’s claims-history certificate',
  description:
    'It takes the policyholder’s identifier, the plate and the number of one of their policies for that vehicle, ' +
    'with any insurer. Every miss is the same 404, and the limits of the public lookups apply.',
  from: 'body',
  status: 201,
  response: z.object({
    id: z.uuid(),
    code: z.string().describe('What anyone can check at /claims-history/check.'),
    period: days,
    policyholder: z.object({ idType: z.enum(idTypes), id: z.string(), name: z.string().nullable() }),
    vehicle: z.object({ vin: z.string().nullable(), plate: z.string().nullable() }),
    covers: z.array(days.extend({ insurer: z.string(), policyNumber: z.string() })),
    claims: z.array(claim),
  }),
  respond: ({ claims, ...certificate }) =>
    Response.json(
      { ...certificate, claims: claims.map(({ isClosed, ...paid }) => ({ ...paid, closed: isClosed })) },
      { status: 201 },
    ),
  example: { idType: 'egn', id: '7523169263', plate: 'CA1234AB', policyNumber: 'BG/99/126000000001' },
});
