import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer, policySummary } from '@/domain/policy-answer';
import { issuePolicy } from '@/services/policies/issue-policy';
import { listPolicies } from '@/services/policies/list-policies';

const company = {
  idType: 'eik',
  id: '990000910',
  name: 'Пример ЕООД',
  address: { country: 'BG', settlement: '68134', line: 'ул. Примерна 1' },
};

export const POST = endpoint(issuePolicy, {
  summary: 'Issue a policy',
  description:
    'The Fund sets the number, the time of conclusion, the bonus-malus coefficient and, unless given, the cover dates. ' +
    'Kinds 1, 3 and 5 insure objects: a registered vehicle by its lookupId, an unregistered one by its description, or a dealer plate. ' +
    'Kind 4 insures foreign vehicles, and needs homeCountry. Kinds 2, 3 and 7 need passengerAccident, and a licensed carrier as policyholder. ' +
    'Several objects make a group policy, and secondPremium and thirdPremium a multi-year one. ' +
    'A registered vehicle for which MVR gives no data is described in full, and is marked unverified. ' +
    'Cover that overlaps another policy is refused with 409, and the time until which that runs.',
  from: 'body',
  shortcut: '/api/v1/policies',
  status: 201,
  response: policyAnswer,
  example: {
    kind: 1,
    instalments: 1,
    policyholder: company,
    objects: [
      {
        ...{ type: 'unregistered', vin: 'ZZT00000000000001', kind: 'car', make: 'Opel', model: 'Astra' },
        ...{ fuel: 'petrol', colour: 'white', seats: 5, engineCc: 1400, powerKw: 74 },
        owners: [company],
        premium: { amount: '300.00', currency: 'EUR' },
        sticker: { number: '100000001', validUntil: '2027-06-30' },
      },
    ],
  },
});

export const GET = endpoint(listPolicies, {
  summary: 'List policies',
  description:
    'Without their parties, by the start of cover, latest first. An insurer gets its own. `number` finds the `id` of one policy.',
  from: 'query',
  response: z.object({ items: z.array(policySummary), next: z.string().nullable() }),
});
