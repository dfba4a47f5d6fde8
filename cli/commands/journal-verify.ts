import type { Fault } from '@/domain/journal';
import { codeLabel } from '@/messages';
import type { Locale } from '@/messages/catalogue';
import { verifyJournal } from '@/services/journal/verify-journal';
import { operator } from '@/services/use-case';
import { defineCommand } from '../command';
import { openDatabase } from '../database';

function describeFault({ kind, entryId, position }: Fault, locale: Locale): string[] {
  return [
    `The journal is NOT intact. ${codeLabel('journalFault', kind, locale)}`,
    `First bad entry: id ${entryId ?? 'unknown'}, position ${position ?? 'none'} (${kind})`,
  ];
}

export const command = defineCommand({
  async run({ locale }) {
    await openDatabase();
    const verification = await verifyJournal(operator('command'), {});
    const { checked, checkpoint, fault } = verification;
    const signed =
      checkpoint &&
      `position ${checkpoint.position}, ${checkpoint.at.toISOString()}, hash ${checkpoint.hash}`;
    const lines = [
      ...(fault ? describeFault(fault, locale) : ['The journal is intact.']),
      `Entries checked: ${checked}`,
      `Last good checkpoint: ${signed ?? 'none'}`,
    ];
    return { text: lines.join('\n'), json: { intact: !fault, ...verification }, refused: !!fault };
  },
});
