import { verifyJournal } from '@/services/journal/verify-journal';
import { operator } from '@/services/use-case';
import { defineCommand } from '../command';
import { openDatabase } from '../database';
import { describeVerification } from '../describe-verification';

export const command = defineCommand({
  async run({ locale }) {
    await openDatabase();
    const verification = await verifyJournal(operator('command'), {});
    const intact = !verification.fault;
    return {
      text: describeVerification(verification, locale),
      json: { intact, ...verification },
      refused: !intact,
    };
  },
});
