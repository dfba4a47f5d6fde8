import { type SQL, sql } from 'drizzle-orm';
import { isCode } from '@/db/schema/accidents';
import { isShortVin } from '@/db/schema/vehicles';
import { originOf, protocolPersons, type Side, sides } from '@/domain/accidents';
import { ABROAD } from '@/domain/parties';
import { snakeCase } from '@/domain/record';
import { column } from '../imports/columns';
import type { ImportRule, ImportRun } from '../imports/import-kind';
import { insurerRule } from '../imports/shared-rules';

function rule(name: string, code: string, when: SQL): ImportRule {
  return { column: name, code, when, standsAlone: true };
}

function isGiven(name: string): SQL {
  return sql`${column(name, 'plan')} is not null`;
}

/** A plate, a foreign vehicle, or a chassis number where the plate is wanting. */
function isKnownVehicle(plate: SQL, vin: SQL): SQL {
  return sql`(not ${isCode(plate)} or ${plate} = 'ZZZ901' or ${plate} = 'ZZZ500' and ${vin} is not null)`;
}

function senderRules(run: ImportRun): ImportRule[] {
  const unfound = insurerRule(run);
  return [
    { column: 'origin', code: 'not-your-origin', when: sql`plan.origin <> ${originOf(run.sender)}::text` },
    {
      column: 'insurer_code',
      code: 'insurer-of-origin',
      when: sql`(plan.origin = 'Z') <> (${isGiven('insurer_code')})`,
    },
    { ...unfound, when: sql`plan.origin = 'Z' and ${unfound.when}` },
  ];
}

function eventRules({ receivedOn }: ImportRun): ImportRule[] {
  const isAtHome = sql`plan.event_country = 'BG'`;
  return [
    rule('date', 'police-protocol-needs-date', sql`plan.kind in ('1', '2') and plan.date is null`),
    rule('event_date', 'not-yet-happened', sql`plan.event_date > ${receivedOn}`),
    rule('date', 'not-yet-happened', sql`plan.date > ${receivedOn}`),
    rule(
      'event_settlement',
      'required',
      sql`${isAtHome} and coalesce(plan.event_settlement, ${ABROAD}) = ${ABROAD}`,
    ),
    rule(
      'event_settlement',
      'settlement-abroad',
      sql`not ${isAtHome} and plan.event_settlement <> ${ABROAD}`,
    ),
  ];
}

function participantRules(side: Side): ImportRule[] {
  const [plate, vin] = [column(`${side}_plate`, 'plan'), column(`${side}_vin`, 'plan')];
  const [insurer, policy] = [`${side}_insurer_code`, `${side}_policy_number`];
  // Whoever has an identifier has a name, so the name stands for the person.
  const persons = protocolPersons.filter((person) => person.side === side).map(({ name }) => snakeCase(name));
  // The annex takes A's persons and policy in any case, and B's only with a known vehicle.
  const ofKnownVehicle = [`${side}_vin`, ...(side === 'b' ? [...persons, insurer, policy] : [])];
  const isRegistered = sql`exists (select from insurers i where i.insurer_code = ${column(insurer, 'plan')})`;
  return [
    ...persons.map((name) =>
      rule(name, 'no-persons-from-police', sql`plan.origin = 'K' and ${isGiven(name)}`),
    ),
    ...ofKnownVehicle.map((name) =>
      rule(name, 'needs-known-vehicle', sql`${isGiven(name)} and not ${isKnownVehicle(plate, vin)}`),
    ),
    rule(policy, 'insurer-with-policy', sql`${isGiven(insurer)} and not ${isGiven(policy)}`),
    rule(insurer, 'insurer-with-policy', sql`${isGiven(policy)} and not ${isGiven(insurer)}`),
    rule(insurer, 'unknown-insurer', sql`${isGiven(insurer)} and not ${isRegistered}`),
    rule('at_fault', 'nobody-at-fault', sql`plan.at_fault = ${side.toUpperCase()} and ${plate} = 'ZZZ800'`),
  ];
}

/**
 * Annex 2, part 3, checked on the row as it would be stored. A participant's policy is not looked up in the
 * register: the answer would tell one insurer of another's policies.
 */
export function protocolRules(run: ImportRun): ImportRule[] {
  const isOneVehicle = sql`plan.a_plate = plan.b_plate and not ${isCode(sql`plan.a_plate`)}
    or plan.a_vin = plan.b_vin and not ${isShortVin(sql`plan.a_vin`)}`;
  return [
    ...senderRules(run),
    ...eventRules(run),
    ...sides.flatMap(participantRules),
    rule('b_plate', 'same-participant', isOneVehicle),
  ];
}
