import { type SQL, sql } from 'drizzle-orm';
import { greenCards } from '@/db/schema/green-cards';
import { policies, policyObjects, policyParties, premiumCorrections } from '@/db/schema/policies';
import { stickerRanges, stickers } from '@/db/schema/stickers';
import * as rows from '@/domain/policy-registers';
import { snakeCase } from '@/domain/record';
import { vehicleDetails } from '@/domain/vehicles';
import type { Register } from '../imports/import-kind';
import { ownRecords } from '../imports/shared-rules';

const common = { read: 'read-insurance', personal: true, scope: ownRecords } as const;
const key = ['insurer_code', 'policy_number'];

const ofPolicy = sql`p.insurer_id, i.insurer_code, p.number as policy_number`;

function withPolicy(policyId: SQL): SQL {
  return sql`join policies p on p.id = ${policyId} join insurers i on i.id = p.insurer_id`;
}

const details = sql.join(
  Object.keys(vehicleDetails.shape).map(
    (field) => sql`o.details ->> ${field}::text as ${sql.identifier(snakeCase(field))}`,
  ),
  sql`, `,
);

/** Art. 30 and 31: all of the policy register, where the file of past policies has room for only a part. */
export const policyRegisters: readonly Register[] = [
  {
    ...common,
    name: 'policy-contracts',
    schema: rows.contractRow,
    tables: [policies],
    key,
    current: sql`
      select p.id, p.version, ${ofPolicy}, p.kind, record_type, concluded_at, starts_at, ends_at, amended_at,
             terminated_at, annulled_at, instalments, home_country, carrier_type, premium_type, insured_vehicles,
             insured_seats, accident_premium, accident_currency as currency,
             nullif(concat_ws(', ', carrier_address ->> 'settlementName', carrier_address ->> 'line'), '') as carrier_address
      from policies p join insurers i on i.id = p.insurer_id`,
  },
  {
    ...common,
    name: 'policy-objects',
    schema: rows.objectRow,
    tables: [policyObjects, policies],
    key: [...key, 'vehicle_key'],
    current: sql`select o.*, o.type as object_type, ${ofPolicy}, ${details} from policy_objects o ${withPolicy(sql`o.policy_id`)}`,
  },
  {
    ...common,
    name: 'policy-parties',
    schema: rows.partyRow,
    tables: [policyParties, policyObjects, policies],
    key: [...key, 'vin', 'role', 'identifier'],
    // A party that a change replaced stays, with its `until`. An insurer gets none that came from MVR (art. 9(9)).
    currentFor: ({ insurerId }) => sql`
      select party.id, party.version, ${ofPolicy}, o.vin, o.plate, party.role, party.id_type, party.identifier, party.name,
             party.address ->> 'country' as country, party.address ->> 'settlement' as settlement,
             party.address ->> 'settlementName' as city, party.address ->> 'municipality' as municipality,
             party.address ->> 'province' as province, party.address ->> 'postcode' as postcode,
             party.address ->> 'line' as address, party.address ->> 'note' as address_note, party.since, party.until
      from policy_parties party ${withPolicy(sql`party.policy_id`)} left join policy_objects o on o.id = party.object_id
      where (not party.is_removed or party.until is not null) ${insurerId ? sql`and not party.is_from_mvr` : sql.empty()}`,
  },
  {
    ...common,
    name: 'stickers',
    schema: rows.stickerRow,
    tables: [stickers, stickerRanges, policyObjects, policies],
    key: ['number'],
    current: sql`
      select s.*, ${ofPolicy}, o.vin, o.plate, r.handed_on
      from stickers s join sticker_ranges r on r.id = s.range_id
      join policy_objects o on o.id = s.object_id ${withPolicy(sql`o.policy_id`)}`,
  },
  {
    ...common,
    name: 'green-cards',
    schema: rows.cardRow,
    tables: [greenCards, policyObjects, policies],
    key: ['insurer_code', 'number'],
    current: sql`
      select card.*, ${ofPolicy}
      from green_cards card join policy_objects o on o.id = card.object_id ${withPolicy(sql`o.policy_id`)}`,
  },
  {
    ...common,
    name: 'premium-corrections',
    schema: rows.premiumCorrectionRow,
    tables: [premiumCorrections, policyObjects, policies],
    key: [...key, 'date', 'change_id', 'period'],
    current: sql`
      select correction.*, ${ofPolicy}, o.vin, o.plate
      from premium_corrections correction ${withPolicy(sql`correction.policy_id`)}
      left join policy_objects o on o.id = correction.object_id`,
  },
];
