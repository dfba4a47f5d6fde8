import { clientKeys, clients } from '@/db/schema/clients';
import { clientForm } from '@/domain/accounts';
import { insurerIdOf } from '../accounts/insurer-id';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';
import { newKey } from './new-key';

export const issueKey = defineUseCase({
  event: 'issue-key',
  permission: 'administer',
  input: clientForm,
  async run(context, { name, role, insurerCode, intermediary, scopes, certificateSha256 }) {
    const { tx, now } = context;
    const { key, keyStart, keyHash } = newKey(certificateSha256);
    const { id } = await saveRecord(context, clients, {
      values: {
        name,
        role,
        insurerId: await insurerIdOf(tx, insurerCode),
        intermediary: intermediary ?? false,
        scopes,
        certificateSha256,
        keyStart,
        issuedAt: now,
      },
    });
    await tx.insert(clientKeys).values({ clientId: id, keyHash, certificateSha256 });
    return { id, name, key };
  },
});
