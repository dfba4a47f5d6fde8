import { clientRoles } from '@/domain/accounts';
import { issueKey } from '@/services/clients/issue-key';
import { operator } from '@/services/use-case';
import { defineCommand } from '../command';
import { openDatabase } from '../database';

export const command = defineCommand({
  args: ['name'],
  options: {
    role: { help: 'The key’s role', value: clientRoles, required: true },
    insurer: { help: 'The insurer’s two-digit code, for the role insurer', value: 'CODE' },
    intermediary: { help: 'The key is for one of that insurer’s intermediaries' },
  },
  async run({ args: { name }, options: { role, insurer, intermediary } }) {
    await openDatabase();
    const client = await issueKey(operator('command'), { name, role, insurerCode: insurer, intermediary });
    return { text: `The API key of ${client.name}, which is not shown again:\n${client.key}`, json: client };
  },
});
