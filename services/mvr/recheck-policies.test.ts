import { eq } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { policyObjects } from '@/db/schema/policies';
import type { Caller } from '@/domain/permissions';
import { dayOf } from '@/domain/time';
import { withDatabase } from '@/testing/database';
import { mustLoad, vin } from '@/testing/insurance';
import { licensedInsurer, registerVehicle, systemOf, withMvr } from '@/testing/mvr';
import { now } from '../clock';
import { demoFleet, type DemoVehicle } from '../demo/fleet';
import { pollMessages } from '../messages/feed';
import { issuePolicy } from '../policies/issue-policy';
import { lookUpVehicle } from './look-up-vehicle';
import { recheckPolicies } from './recheck-policies';

withDatabase();
const mvr = withMvr();

const inSofia = demoFleet.filter(
  ({ region, owners, users, group }) => region === 'SOF' && !group && owners.length + users.length === 1,
);
let system: Caller;
let stickers = 0;

beforeAll(async () => {
  system = systemOf(await licensedInsurer('91'));
  await mustLoad('settlements', 'code,name\n68134,София');
  await mustLoad('sticker-ranges', 'insurer_code,first,last,handed_on\n91,1,100,2020-01-01');
});

/** Insures the next vehicle of the fleet during an outage, as the Fund's register has it. */
async function insureInOutage(differing: Partial<DemoVehicle> = {}) {
  const vehicle = { ...inSofia[stickers++]!, ...differing };
  const { plate, certificateNumber, make, model, registrationKind, firstRegisteredOn } = vehicle;
  const owner = { ...vehicle.owners[0]!, address: vehicle.owners[0]!.address! };
  await registerVehicle(vehicle);
  await mvr.startOutage();
  const { id: lookupId } = await lookUpVehicle(system, { plate, certificateNumber, endUser: 'agent-17' });
  const supplied = { make, model, registrationKind, firstRegisteredOn, owners: [owner] };
  const sale = {
    premium: { amount: '300.00' },
    sticker: { number: stickers, validUntil: dayOf(new Date(now().getTime() + 30 * 86_400_000)) },
  };
  const objects = [{ type: 'registered', lookupId, ...supplied, ...sale }];
  const { id } = await issuePolicy(system, { kind: 1, instalments: 1, policyholder: owner, objects });
  await mvr.behave('normal');
  return id;
}

async function stateOf(policyId: string) {
  const [object] = await database().select().from(policyObjects).where(eq(policyObjects.policyId, policyId));
  const { items } = await pollMessages(system, {});
  return { ...object, messages: items.filter(({ body }) => body.policyId === policyId) };
}

async function questionsOfOneRun(): Promise<number> {
  let questions = 0;
  mvr.onQuestion = () => questions++;
  await recheckPolicies();
  return questions;
}

test('a policy that MVR confirms is verified, and its insurer is not troubled', async () => {
  const policy = await insureInOutage();
  expect(await stateOf(policy)).toMatchObject({ unverified: true, source: 'fund' });
  await recheckPolicies();
  expect(await stateOf(policy)).toMatchObject({ unverified: false, source: 'mvr', messages: [] });
});

test('where MVR’s data differs, it is taken and the insurer is told once, even by two runs at a time', async () => {
  const policy = await insureInOutage({ powerKw: 1 });
  await Promise.all([recheckPolicies(), recheckPolicies()]);
  expect(await stateOf(policy)).toMatchObject({
    unverified: false,
    messages: [{ type: 'vehicle-corrected', body: { fields: ['powerKw'] } }],
  });
});

test.each([
  ['does not know the certificate', { certificateNumber: '1' }],
  ['has another chassis under the plate', { vin: vin(1) }],
])(
  'where MVR %s, the policy stays unverified, with one message and no further request',
  async (_, differing) => {
    const policy = await insureInOutage(differing);
    await Promise.all([recheckPolicies(), recheckPolicies()]);
    expect(await questionsOfOneRun()).toBe(0);
    expect(await stateOf(policy)).toMatchObject({
      unverified: true,
      messages: [{ type: 'vehicle-unconfirmed' }],
    });
  },
);

test('a run stops at the first refusal, goes on past a bad answer, and a later one catches up', async () => {
  const policies = [await insureInOutage(), await insureInOutage()];
  await mvr.behave('refusing');
  expect(await questionsOfOneRun()).toBe(1);
  await mvr.behave('wrong');
  expect(await questionsOfOneRun()).toBe(2);
  await mvr.behave('normal');
  await recheckPolicies();
  for (const policy of policies)
    expect(await stateOf(policy)).toMatchObject({ unverified: false, messages: [] });
});
