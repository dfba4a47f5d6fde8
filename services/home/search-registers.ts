import { and } from 'drizzle-orm';
import { carriers } from '@/db/schema/carriers';
import { insurers } from '@/db/schema/insurers';
import { representatives } from '@/db/schema/representatives';
import { vehicles } from '@/db/schema/vehicles';
import { searchSchema } from '@/domain/listing';
import { may } from '@/domain/permissions';
import { carrierFilters, carriersMatching } from '../carriers/carrier-view';
import { searchClaims } from '../claims/list-claims';
import { insurerFilters, insurersMatching } from '../insurers/insurer-view';
import { couldBePerson, searchPolicies } from '../policies/search-policies';
import { representativeFilters, representativesMatching } from '../representatives/representative-view';
import { type Context, defineUseCase } from '../use-case';
import { isNamed, visibleTo } from '../vehicles/vehicle-view';

const EACH = 5;

interface Match {
  register: 'vehicles' | 'insurers' | 'carriers' | 'representatives';
  id: string;
  name: string;
  detail: string;
}

/** The one search box. It tries the text as everything that it could be. */
export const searchRegisters = defineUseCase({
  event: 'search-registers',
  permission: 'read-insurance',
  input: searchSchema,
  async run(context, { q, purpose }) {
    const isPerson = couldBePerson(q);
    return {
      policies: await searchPolicies(context, q, { byPerson: isPerson && !!purpose }),
      claims: await searchClaims(context, q),
      records: await searchRecords(context, q),
      needsPurpose: isPerson && !purpose,
    };
  },
});

async function searchRecords({ tx, actor, today, journal }: Context, q: string): Promise<Match[]> {
  const places = [
    ['vehicles', vehicles, vehicles.plate, vehicles.vin, and(isNamed(q), visibleTo(actor))],
    [
      'insurers',
      insurers,
      insurers.name,
      insurers.identificationCode,
      insurersMatching(insurerFilters.parse({ q }), today),
    ],
    [
      'carriers',
      carriers,
      carriers.name,
      carriers.licenceNumber,
      carriersMatching(carrierFilters.parse({ q }), today),
    ],
    [
      'representatives',
      representatives,
      representatives.name,
      representatives.insurerName,
      representativesMatching(representativeFilters.parse({ q }), today),
    ],
  ] as const;

  const matches: Match[] = [];
  for (const [register, table, name, detail, condition] of places) {
    if (register === 'vehicles' && !may(actor, 'read-registers')) continue;
    const rows = await tx
      .select({ id: table.id, version: table.version, name, detail })
      .from(table)
      .where(condition)
      .orderBy(name)
      .limit(EACH);
    journal.gave(table, rows, [name.name, detail.name]);
    matches.push(...rows.map((row) => ({ ...row, register })));
  }
  return matches;
}
