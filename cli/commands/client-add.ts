import { clientRoles } from '@/domain/accounts';
import { scopes } from '@/domain/api';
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
    scope: { help: 'Limit the key to this group of endpoints', value: scopes, multiple: true },
    certificate: { help: 'Accept the key only with this client certificate', value: 'SHA256' },
  },
  async run({ args: { name }, options: { role, insurer, intermediary, scope, certificate } }) {
    await openDatabase();
    const client = await issueKey(operator('command'), {
      name,
      role,
      insurerCode: insurer,
      intermediary,
      scopes: scope.join(),
      certificateSha256: certificate,
    });
    return { text: `The API key of ${client.name}, which is not shown again:\n${client.key}`, json: client };
  },
});
