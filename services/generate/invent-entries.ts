import { getTableColumns, getTableName, type Table } from 'drizzle-orm';
import { greenCards } from '@/db/schema/green-cards';
import { policies, policyObjects, policyParties } from '@/db/schema/policies';
import { stickers } from '@/db/schema/stickers';
import { personKey } from '@/domain/identifiers';
import { type Actor, type Door, type Role, visitor } from '@/domain/permissions';
import type { JournalEvent } from '@/messages';
import { commitTo, type Given } from '../journal/entry-draft';
import type { Chance, Shares } from './chance';
import { systemOf } from './changes';
import { idOf, type Part, type Policy, type Story } from './story';

interface Call {
  event: JournalEvent;
  actor: Pick<Actor, 'role' | 'id' | 'name' | 'insurerId'>;
  door: Door;
  condition: object;
  given?: Given[];
  persons?: string[];
  purpose?: string;
  answer?: object;
  refusal?: string;
}

function gave(story: Story, table: string, fields: string[], ...parts: Part[]): Given {
  return { table, fields, records: parts.map((part) => ({ id: idOf(story, part), version: 1 })) };
}

const WHOLE_POLICY = (
  [
    [policies, 'policy'],
    [policyObjects, 'object'],
    [policyParties, 'policyholder', 'owner'],
    [stickers, 'sticker'],
    [greenCards, 'card'],
  ] satisfies [Table, ...Part[]][]
).map(([table, ...parts]) => [getTableName(table), Object.keys(getTableColumns(table)), ...parts] as const);

function wholePolicy(story: Story): Pick<Call, 'given' | 'persons'> {
  const given = WHOLE_POLICY.map(([table, fields, ...parts]) =>
    gave(story, table, fields, ...(parts as Part[])),
  );
  return { given, persons: [personKey(story.owner)] };
}

function bySystem({ insurer }: Policy): Pick<Call, 'actor' | 'door'> {
  return { actor: { ...systemOf(insurer), role: 'insurer', insurerId: insurer.id }, door: 'api' };
}

// prettier-ignore
const STAFF: Shares<Role> = [['registrar', 6], ['mvr', 2], ['kfn', 1], ['transport', 1]];

function byStaff(chance: Chance): Pick<Call, 'actor' | 'door'> {
  const [role, desk] = [chance.byShare(STAFF), chance.between(10, 29)];
  const id = `00000000-0000-4000-8000-${Buffer.from(role).toString('hex').slice(0, 6)}0000${desk}`;
  return { actor: { role, id, name: `${role}${desk}@invented.example`, insurerId: null }, door: 'screen' };
}

const byVisitor = { actor: visitor, door: 'screen' } as const;

type Teller = (story: Story, policy: Policy, chance: Chance) => Call;

/** The shares are assumed. */
const CALLS: Shares<Teller> = [
  [
    (story, { insurer }) => {
      const endsAt = new Date(story.at);
      endsAt.setUTCFullYear(endsAt.getUTCFullYear() + 1);
      return {
        ...{ ...byVisitor, event: 'check-cover', condition: { plate: story.vehicle.plate } },
        given: [gave(story, 'policy_objects', ['cover'], 'object')],
        answer: {
          insured: true,
          insurer: insurer.name,
          startsAt: story.at,
          endsAt,
          deregisteredUninsured: false,
        },
      };
    },
    45,
  ],
  [
    (story, policy) => ({
      ...{ ...byVisitor, event: 'look-up-class', persons: [personKey(story.owner)] },
      condition: { idType: story.owner.idType, id: story.owner.id, plate: story.vehicle.plate },
      given: [
        gave(story, 'policies', ['number'], 'policy'),
        gave(story, 'policy_objects', ['cover'], 'object'),
      ],
      answer: { class: policy.class, coefficient: policy.coefficient },
    }),
    15,
  ],
  [
    (story, policy) => ({
      ...{ ...bySystem(policy), event: 'look-up-vehicle', persons: [personKey(story.owner)] },
      condition: { plate: story.vehicle.plate, certificateNumber: String(800_000_000 + story.serial) },
      given: [gave(story, 'vehicle_lookups', ['vehicle', 'owners', 'users', 'comingOwner'], 'lookup')],
      answer: { source: 'mvr', vin: story.vehicle.vin },
    }),
    20,
  ],
  [
    (story, policy) => ({
      ...{ ...bySystem(policy), event: 'issue-policy', condition: { kind: '1', objects: 1 } },
      ...wholePolicy(story),
    }),
    15,
  ],
  [
    (story, _, chance) => ({
      ...{ ...byStaff(chance), event: 'search-vehicles', condition: { plateOrVin: story.vehicle.plate } },
      given: [
        gave(story, 'vehicles', ['id', 'version', 'plate', 'vin', 'kind', 'region', 'status'], 'vehicle'),
      ],
    }),
    4,
  ],
  [
    (story, _, chance) => ({
      ...{ ...byStaff(chance), event: 'read-policy', condition: { id: idOf(story, 'policy') } },
      ...{ purpose: 'Проверка по сигнал (измислена)', ...wholePolicy(story) },
    }),
    1,
  ],
];

/** Whoever asks for the class of a vehicle that has never been insured is told that there is none. */
function miss({ owner, vehicle }: Story): Call {
  const condition = { idType: owner.idType, id: owner.id, plate: vehicle.plate };
  return {
    ...byVisitor,
    event: 'look-up-class',
    condition,
    persons: [personKey(owner)],
    refusal: 'class-not-found',
  };
}

export const ENTRY_COLUMNS = [
  ...['at', 'event', 'outcome', 'refusal', 'door', 'role', 'actor_id', 'insurer_id', 'records', 'given'],
  ...['actor_name', 'address', 'purpose', 'condition', 'answer', 'persons', 'salt', 'commitment'],
];

/** One of the calls about a vehicle on the day of its policy, as `EntryDraft` would write it. */
export function inventEntry(story: Story, chance: Chance): unknown[] {
  const call = story.policy ? chance.byShare(CALLS)(story, story.policy, chance) : miss(story);
  const { event, actor, door, refusal, given = [], persons = [] } = call;
  const personal = {
    actorName: actor.name,
    // RFC 5737 keeps these addresses for examples.
    address: `198.51.100.${chance.between(1, 254)}`,
    purpose: call.purpose ?? null,
    condition: JSON.stringify(call.condition),
    answer: call.answer ? JSON.stringify(call.answer) : null,
    persons,
  };
  const salt = chance.hex(32);
  const commitment = commitTo(personal, Buffer.from(salt, 'hex')).toString('hex');
  const records = given.flatMap(({ table, records }) => records.map(({ id }) => `${table}:${id}`));
  // prettier-ignore
  return [
    story.at, event, refusal ? 'refused' : 'done', refusal, door, actor.role, actor.id, actor.insurerId,
    `{${records.join()}}`, given,
    personal.actorName, personal.address, personal.purpose, personal.condition, personal.answer,
    `{${persons.join()}}`, `\\x${salt}`, `\\x${commitment}`,
  ];
}
