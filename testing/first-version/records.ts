import { inviteUser } from '@/services/accounts/invite-user';
import { addMovement, reportClaim } from '@/services/claims/report-claims';
import { actorOfKey } from '@/services/clients/actor-of-key';
import { issueKey } from '@/services/clients/issue-key';
import { atTime } from '@/services/clock';
import { checkCover } from '@/services/cover/check-cover';
import { sealJournal } from '@/services/journal/seal-journal';
import { issuePolicy } from '@/services/policies/issue-policy';
import { operator } from '@/services/use-case';
import { anyone } from '../callers';
import { load } from '../imports';

const ENTERED_AT = '2026-12-14T08:00Z';
const CHANGED_AT = '2026-12-18T08:00Z';

const address = { country: 'BG', settlement: '68134', line: 'ул. Примерна 1' };
const company = { idType: 'eik', id: '990000910', name: 'Пример ЕООД', address };

const FILES = {
  insurers: `country,identification_code,name,insurer_code,mtpl_from
             BG,175074752,Първи застраховател,91,2020-01-01`,
  representatives: `insurer_country,insurer_code,country,name,appointed_on
                    BG,91,DE,Beispiel GmbH,2021-03-01`,
  carriers: `eik,name,licence_number
             103873594,Стар превозвач,L-1`,
  'exempt-vehicles': `country,category
                      DE,Military vehicles`,
  'sticker-ranges': `insurer_code,first,last,handed_on
                     91,100000001,100000100,2026-01-05`,
  vehicles: `plate,vin,kind
             CA0001XX,ZZT00000000000001,car`,
  policies: `number,insurer_code,vin,plate,starts_at,ends_at,owner_id_type,owner_id,owner_name,premium
             P-1,91,ZZT00000000000001,CA0001XX,2025-03-01,2026-02-28,egn,7523169263,Ана Примерова,250.00`,
  offences: `number,person_id_type,person_id,plate,category,committed_on,final_on
             N-1,egn,7523169263,CA0001XX,speeding,2025-06-01,2025-07-01`,
};

const POLICY = {
  kind: 1,
  instalments: 1,
  policyholder: company,
  objects: [
    {
      type: 'unregistered',
      vin: 'ZZT00000000000002',
      ...{ kind: 'car', make: 'Opel', model: 'Astra', fuel: 'petrol', colour: 'white' },
      ...{ seats: 5, engineCc: 1400, powerKw: 74 },
      owners: [company],
      premium: { amount: '300.00', currency: 'EUR' },
      sticker: { number: '100000001', validUntil: '2027-06-30' },
    },
  ],
} as Parameters<typeof issuePolicy>[1];

async function loadWhole(kind: string, content: string): Promise<void> {
  const { refused } = await load(kind, content);
  if (refused.length > 0) throw new Error(`${kind}: ${JSON.stringify(refused)}`);
}

/** Enters a few invented records through the use cases, changes some days later, and seals the journal on both days. */
export async function enterRecords(): Promise<void> {
  const command = operator('command');
  const system = await atTime(ENTERED_AT, async () => {
    for (const [kind, content] of Object.entries(FILES)) await loadWhole(kind, content);
    await inviteUser(command, { email: 'registrar@example.test', role: 'registrar' });
    const { key } = await issueKey(command, { name: 'Sales', role: 'insurer', insurerCode: '91' });
    const actor = await actorOfKey(key, anyone.address);
    const caller = { ...anyone, actor, door: 'api' } as const;
    const { number } = await issuePolicy(caller, POLICY);
    await sealJournal();
    return { caller, policyNumber: number };
  });

  await atTime(CHANGED_AT, async () => {
    const { caller, policyNumber } = system;
    await loadWhole('carriers', FILES.carriers.replace('Стар', 'Нов'));
    const claim = { number: 'C-1', policyNumber, eventDate: '2026-12-16', filedOn: '2026-12-17' };
    const { id } = await reportClaim(caller, { ...claim, reserve: '1500.00' });
    const movement = { reference: '1', date: '2026-12-18', reserveChange: '-1500.00', payment: '1420.00' };
    await addMovement(caller, { id, ...movement });
    await checkCover(anyone, { vin: 'ZZT00000000000002' });
    await sealJournal();
  });
}
