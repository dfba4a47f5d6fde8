import { acceptLoss } from '@/services/journal/accept-loss';
import { operator } from '@/services/use-case';
import { defineCommand } from '../command';
import { openDatabase } from '../database';
import { describeGap } from '../describe-verification';

export const command = defineCommand({
  args: ['positions'],
  options: { purpose: { help: 'Why the entries are gone, for the journal', value: 'TEXT', required: true } },
  async run({ args: { positions }, options: { purpose } }) {
    await openDatabase();
    const lost = await acceptLoss(operator('command'), { positions, purpose });
    return { text: `Accepted as lost: ${describeGap(lost)}\nEvery verification will list them.`, json: lost };
  },
});
