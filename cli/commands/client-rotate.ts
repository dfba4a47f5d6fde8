import { DEFAULT_OVERLAP_HOURS } from '@/domain/clients';
import { rotateKey } from '@/services/clients/rotate-key';
import { operator } from '@/services/use-case';
import { defineCommand } from '../command';
import { openDatabase } from '../database';

export const command = defineCommand({
  args: ['client'],
  options: {
    overlap: { help: `How long the old key still works (default: ${DEFAULT_OVERLAP_HOURS})`, value: 'HOURS' },
    certificate: { help: 'Bind the new key to another client certificate', value: 'SHA256' },
  },
  async run({ args: { client }, options: { overlap, certificate } }) {
    await openDatabase();
    const rotated = await rotateKey(operator('command'), {
      client,
      overlapHours: overlap ?? DEFAULT_OVERLAP_HOURS,
      certificateSha256: certificate,
    });
    const lines = [
      `The old key works until ${rotated.oldKeyValidUntil.toISOString()}.`,
      `The new API key of ${rotated.name}, which is not shown again:`,
      rotated.key,
    ];
    return { text: lines.join('\n'), json: rotated };
  },
});
