import { generate } from '@/services/generate/generate';
import { operator } from '@/services/use-case';
import { defineCommand, UsageError } from '../command';
import { openDatabase } from '../database';
import { columns } from '../output';

export const command = defineCommand({
  options: {
    vehicles: { help: 'How many to invent, up to 10,000,000', value: 'N', required: true },
    seed: { help: 'Any text. The same seed gives the same data on the same day (default: 1)', value: 'S' },
  },
  async run({ options: { vehicles, seed = '1' } }) {
    if (!/^\d+$/.test(vehicles)) throw new UsageError(`--vehicles takes a number, not "${vehicles}".`);
    await openDatabase();
    const held = await generate(operator('command'), { vehicles, seed });
    const names = {
      ...{ vehicles: 'Vehicles', policies: 'Policies', claims: 'Claims' },
      offences: 'Offences',
      journalEntries: 'Journal entries',
    };
    const rows = Object.entries(names).map(([key, name]) => [
      name,
      held[key as keyof typeof held].toLocaleString('en'),
    ]);
    return { text: `The data is invented. The database now holds:\n\n${columns(rows)}`, json: held };
  },
});
