import type { Database } from '@/db/connection';
import { copyRows } from '@/db/copy';
import { EURO_FROM } from '@/domain/money';
import { LEGAL_ZONE } from '@/domain/time';
import { withIndexesLast } from '@/db/indexes-last';
import { type Changes, noonOf } from './changes';
import type { Population } from './population';
import { OLDEST_FEED_WEEKS } from './setting';
import { ENDINGS, idOf, type Part, type Policy, type Story } from './story';

/** They refer to one another, and so are written in one transaction. */
const TABLES = [
  ...['policy_objects', 'policy_parties', 'policies', 'stickers', 'green_cards', 'vehicle_lookups'],
  ...['claims', 'claim_movements', 'accident_protocols'],
];

const BATCHES_AT_ONCE = 10;

const STAGED = {
  ...{ stem: 'text', serial: 'int', change_id: 'bigint', at: 'timestamptz' },
  ...{ insurer_id: 'uuid', insurer_code: 'text', number: 'text', premium: 'numeric', currency: 'text' },
  ...{ sticker: 'int', range_id: 'uuid', class: 'text', coefficient: 'numeric', is_renewal: 'bool' },
  ...{ terminated_at: 'timestamptz', termination_change: 'bigint' },
  ...{
    id_type: 'text',
    identifier: 'text',
    name: 'text',
    settlement: 'text',

    street: 'text',
  },
  ...{ plate: 'text', vin: 'text', kind: 'text', make: 'text', model: 'text', fuel: 'text', colour: 'text' },
  ...{ seats: 'int', engine_cc: 'int', power_kw: 'int', mass: 'int', first_registered_on: 'text' },
  claim: 'jsonb',
};

const id = (part: Part): string => `(stem || '${ENDINGS[part]}')::uuid`;

const PLACES = `
  create temp table places on commit drop as
  select code, postcode, jsonb_build_object('settlementName', name, 'municipality', municipality, 'province', province) as place
  from known_settlements where kind = 'town'`;

const INSURED = `
  select staged.*, at + interval '1 year' as ends_at, (at + interval '1 year')::date as last_day,
    jsonb_build_object('country', 'BG', 'settlement', settlement, 'postcode', postcode, 'line', street, 'note', null) as address, place,
    jsonb_build_object(
      'kind', kind, 'make', make, 'model', model, 'fuel', fuel, 'colour', colour, 'makeDescription', null, 'modelDescription', null,
      'seats', seats, 'engineCc', engine_cc, 'powerKw', power_kw, 'massF1', mass * 7 / 5, 'massF3', mass * 2, 'massG', mass,
      'registrationKind', 'permanent', 'registrationValidTo', null, 'firstRegisteredOn', first_registered_on) as details
  from staged join places on code = settlement order by serial`;

/** As `issuePolicy` writes a policy for a registered vehicle, after its lookup at MVR. */
const POLICIES = `
  insert into vehicle_lookups (id, at, insurer_id, end_user, plate, certificate_number, outcome, result)
  select ${id('lookup')}, at - interval '1 minute', insurer_id, 'agent-' || serial % 500, plate, (800000000 + serial)::text, 'mvr',
    jsonb_build_object(
      'vehicle', details || jsonb_build_object('plate', plate, 'vin', vin, 'stoppedOn', null, 'deregisteredOn', null),
      'owners', jsonb_build_array(jsonb_build_object('idType', id_type, 'id', identifier, 'name', name, 'address', address)),
      'users', '[]'::jsonb, 'comingOwner', null)
  from insured;
  insert into policies (id, change_id, changed_at, insurer_id, number, origin, kind, concluded_at, starts_at, ends_at, record_type, instalments)
  select ${id('policy')}, change_id, at, insurer_id, number, 'issued', '1', at, at, ends_at, 'new', 1 from insured;
  insert into policy_objects (id, change_id, changed_at, policy_id, vin, plate, is_liability, cover, premium, currency,
                              position, type, source, lookup_id, details, coefficient, bonus_malus_class)
  select ${id('object')}, change_id, at, ${id('policy')}, vin, plate, true, tstzrange(at, ends_at), premium, currency,
         0, 'registered', 'mvr', ${id('lookup')}, details, coefficient, class
  from insured;
  insert into policy_parties (id, change_id, changed_at, policy_id, object_id, role, id_type, identifier, name, address, is_from_mvr)
  select party.id, change_id, at, ${id('policy')}, object_id, role, id_type, identifier, name, address || place, role = 'owner'
  from insured,
    lateral (values (${id('policyholder')}, null, 'policyholder'), (${id('owner')}, ${id('object')}, 'owner')) party (id, object_id, role);
  insert into stickers (id, change_id, changed_at, number, range_id, object_id, valid_until, issued_at)
  select ${id('sticker')}, change_id, at, sticker, range_id, ${id('object')}, last_day, at from insured;
  insert into green_cards (id, change_id, changed_at, number, object_id, plate, vin, valid_from, valid_to, issued_at)
  select ${id('card')}, change_id, at, number || '/01', ${id('object')}, plate, vin, at::date, last_day, at from insured`;

/** As an import of past policies writes them. */
function pastPolicies([changeId, changedAt]: [number, Date]): string {
  const change = `${changeId}, '${changedAt.toISOString()}'`;
  const [from, renewed] = [`at - interval '1 year'`, 'insured where is_renewal'];
  return `
    insert into policies (id, change_id, changed_at, insurer_id, number, origin, kind, concluded_at, starts_at, ends_at)
    select ${id('pastPolicy')}, ${change}, insurer_id, 'PAST-' || serial, 'past', '1', ${from}, ${from}, at from ${renewed};
    insert into policy_objects (id, change_id, changed_at, policy_id, vin, plate, is_liability, cover, premium, currency)
    select ${id('pastObject')}, ${change}, ${id('pastPolicy')}, vin, plate, true, tstzrange(${from}, at), premium,
           case when ${from} < '${EURO_FROM}' then 'BGN' else 'EUR' end
    from ${renewed};
    insert into policy_parties (id, change_id, changed_at, policy_id, object_id, role, id_type, identifier, name)
    select ${id('pastOwner')}, ${change}, ${id('pastPolicy')}, ${id('pastObject')}, 'owner', id_type, identifier, name from ${renewed}`;
}

const CLAIMED = `insured, jsonb_to_record(claim) as c (
  number text, event_date date, filed_on date, due_on date, reported_on date, reported_at timestamptz, change_id bigint,
  damaged_plate text, damage_kind text, basis text, reserve numeric, currency text,
  has_place bool, casco_insurer uuid, casco_change bigint, recourse bool, reserve_change numeric,
  settled_on date, settled_at timestamptz, settled_due_on date, settled_change bigint, payment numeric) where claim is not null`;

const CLAIMS = `
  insert into claims (id, change_id, changed_at, registered_at, insurer_id, number, claim_type, damage_kind, recourse, total_loss,
                      policy_number, vin, plate, object_id, damaged_object, event_date, event_country, event_settlement, event_type,
                      filed_on, reserve, currency, basis, protocol_number, due_on, reported_on)
  select ${id('claim')}, c.change_id, reported_at, reported_at, insurer_id, c.number, 'liability', damage_kind, recourse, false,
         insured.number, vin, plate, ${id('object')}, damaged_plate, event_date, 'BG', case when has_place then settlement end, 'collision',
         filed_on, reserve, c.currency, basis, 'P' || c.number, due_on, reported_on
  from ${CLAIMED};
  insert into claims (id, change_id, changed_at, registered_at, insurer_id, number, claim_type, damage_kind, recourse, total_loss,
                      plate, damaged_object, event_date, event_country, event_settlement, event_type,
                      filed_on, reserve, currency, basis, due_on, reported_on)
  select ${id('casco')}, casco_change, reported_at, reported_at, casco_insurer, 'K' || c.number, 'casco', '1', false, false,
         damaged_plate, damaged_plate, event_date, 'BG', settlement, 'collision', filed_on, reserve, c.currency, basis, due_on, reported_on
  from ${CLAIMED} and casco_insurer is not null;
  insert into accident_protocols (id, change_id, changed_at, kind, number, date, origin, insurer_id, event_date, event_country,
                                  event_settlement, a_vin, a_plate, a_insurer_code, a_policy_number, b_plate, at_fault)
  select ${id('protocol')}, c.change_id, reported_at, basis, 'P' || c.number, event_date, 'Z', insurer_id, event_date, 'BG',
         settlement, vin, plate, insurer_code, insured.number, damaged_plate, 'A'
  from ${CLAIMED};
  insert into claim_movements (id, change_id, changed_at, claim_id, reference, date, reserve_change, payment, currency,
                               refused_on, due_on, reported_on)
  select ${id('movement')}, settled_change, settled_at, ${id('claim')}, 'M1', settled_on, reserve_change, nullif(payment, 0), c.currency,
         case when payment = 0 then settled_on end, settled_due_on, settled_on
  from ${CLAIMED} and settled_on is not null`;

/** As `terminatePolicy` does it, so that the triggers keep the versions that it replaces. */
const TERMINATIONS = `
  do $$ declare t record; begin
    for t in select ${id('policy')} as policy, ${id('object')} as object, terminated_at as at, termination_change from terminated loop
      perform set_config('guarantee_fund.change', t.termination_change::text, true),
              set_config('guarantee_fund.change_time', t.at::text, true);
      update policies set terminated_at = t.at, termination_reason = 'sale', record_type = 'changed' where id = t.policy;
      update policy_objects set cover = cover * tstzrange(null, t.at) where id = t.object;
      update stickers set withdrawal = 'invalid', withdrawn_at = t.at, reason = 'policy-ended' where object_id = t.object;
      update green_cards set withdrawal = 'invalid', withdrawn_on = (t.at at time zone '${LEGAL_ZONE}')::date where object_id = t.object;
    end loop;
  end $$`;

function claimOf(story: Story, changes: Changes): object | null {
  if (!story.claim) return null;
  const { number, event, filed, reported, damagedPlate, isInjury, basis, reserve, settled, hasPlace, casco } =
    story.claim;
  const currency = filed.day < EURO_FROM ? 'BGN' : 'EUR';
  return {
    ...{ number, basis, reserve, currency, damaged_plate: damagedPlate, damage_kind: isInjury ? '2' : '1' },
    ...{ event_date: event.day, filed_on: filed.day, due_on: filed.claimDueOn, reported_on: reported.day },
    ...{ reported_at: noonOf(reported), change_id: changes.idOf(story, 'claim') },
    ...{ has_place: hasPlace, recourse: !!casco?.isRecourse },
    ...(casco && { casco_insurer: casco.insurer.id, casco_change: changes.idOf(story, 'casco') }),
    ...(settled && {
      reserve_change: settled.isAdvance ? -settled.payment : -reserve,
      ...{
        settled_on: settled.on.day,
        settled_at: noonOf(settled.on),
        settled_due_on: settled.on.movementDueOn,
      },
      ...{ settled_change: changes.idOf(story, 'movement'), payment: settled.payment },
    }),
  };
}

function stagedRow(story: Story, policy: Policy, changes: Changes): unknown[] {
  const { owner, vehicle: v } = story;
  // prettier-ignore
  return [
    story.stem, story.serial, changes.idOf(story, 'policy'), story.at,
    policy.insurer.id, policy.insurer.code, policy.number, policy.premium, policy.currency,
    policy.sticker, policy.rangeId, policy.class, policy.coefficient, policy.isRenewal,
    policy.terminatedAt, changes.idOf(story, 'termination'),
    owner.idType, owner.id, owner.name, owner.province.centre, owner.street,
    v.plate, v.vin, v.kind, v.make, v.model, v.fuel, v.colour,
    v.seats, v.engineCc, v.powerKw, v.mass, v.firstRegisteredOn,
    claimOf(story, changes),
  ];
}

// prettier-ignore
const CRASH_COLUMNS = [
  'id', 'change_id', 'changed_at', 'kind', 'number', 'date', 'origin', 'event_date', 'event_country', 'event_settlement',
  'a_vin', 'a_plate', 'b_plate', 'at_fault',
];

function crashRows(story: Story, changes: Changes): unknown[][] {
  const { crash, serial, owner, vehicle } = story;
  if (!crash) return [];
  const { on, damagedPlate } = crash;
  // prettier-ignore
  return [[
    idOf(story, 'crash'), changes.idOf(story, 'crash'), noonOf(on), '2', `K${serial}`, on.day, 'K', on.day, 'BG', owner.province.centre,
    vehicle.vin, vehicle.plate, damagedPlate, 'A',
  ]];
}

/** The facts go into a temporary table, from which the database spreads them over the registers. */
export async function writeInsurance(tx: Database, { size, batches, changes }: Population): Promise<void> {
  const run = (...statements: string[]): Promise<unknown> => tx.$client.unsafe(statements.join(';'));
  const columns = Object.entries(STAGED).map((column) => column.join(' '));
  await run(
    `set local timezone = '${LEGAL_ZONE}'`,
    `create temp table staged (${columns.join()}) on commit drop`,
    PLACES,
    `create temp table insured on commit drop as ${INSURED}`,
    'create temp table terminated (like staged) on commit drop',
  );
  await withIndexesLast(tx, TABLES, size, async () => {
    const spread = (): Promise<unknown> =>
      run(
        ...[
          `insert into insured ${INSURED}`,
          POLICIES,
          pastPolicies(changes.feed(OLDEST_FEED_WEEKS)),
          CLAIMS,
        ],
        'insert into terminated select * from staged where terminated_at is not null',
        'truncate staged, insured',
      );
    let staged = 0;
    for (const stories of batches()) {
      const rows = stories.flatMap((story) =>
        story.policy ? [stagedRow(story, story.policy, changes)] : [],
      );
      await copyRows(tx, 'staged', Object.keys(STAGED), [rows]);
      const crashes = stories.flatMap((story) => crashRows(story, changes));
      if (crashes.length > 0) await copyRows(tx, 'accident_protocols', CRASH_COLUMNS, [crashes]);
      if (++staged % BATCHES_AT_ONCE === 0) await spread();
    }
    await spread();
  });
  await run(`set local timezone = 'UTC'`, TERMINATIONS);
}
