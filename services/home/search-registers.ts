import { carriers } from '@/db/schema/carriers';
import { insurers } from '@/db/schema/insurers';
import { representatives } from '@/db/schema/representatives';
import { searchSchema } from '@/domain/listing';
import { carrierFilters, carriersMatching } from '../carriers/carrier-view';
import { insurerFilters, insurersMatching } from '../insurers/insurer-view';
import { representativeFilters, representativesMatching } from '../representatives/representative-view';
import { defineUseCase } from '../use-case';

const EACH = 5;

/** The home page's one search box: the first few matches of each public register. */
export const searchRegisters = defineUseCase({
  event: 'search-registers',
  permission: 'read-uploads',
  input: searchSchema,
  async run({ tx, today, journal }, search) {
    const places = [
      [
        'insurers',
        insurers,
        insurers.identificationCode,
        insurersMatching(insurerFilters.parse(search), today),
      ],
      ['carriers', carriers, carriers.licenceNumber, carriersMatching(carrierFilters.parse(search), today)],
      [
        'representatives',
        representatives,
        representatives.insurerName,
        representativesMatching(representativeFilters.parse(search), today),
      ],
    ] as const;
    const results = [];
    for (const [register, table, detail, matches] of places) {
      const { id, version, name } = table;
      const rows = await tx
        .select({ id, version, name, detail })
        .from(table)
        .where(matches)
        .orderBy(name)
        .limit(EACH);
      journal.gave(table, rows, ['name', detail.name]);
      results.push(...rows.map((row) => ({ ...row, register })));
    }
    return results;
  },
});
