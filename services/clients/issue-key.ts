import { clientKeys, clients } from '@/db/schema/accounts';
import { clientForm } from '@/domain/accounts';
import { insurerIdOf } from '../accounts/insurer-id';
import { hashToken, newToken } from '../accounts/tokens';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';

/** Lets people and secret scanners recognise a key that has strayed. */
const KEY_PREFIX = 'gfk_';

export const issueKey = defineUseCase({
  event: 'issue-key',
  permission: 'administer',
  input: clientForm,
  async run(context, { name, role, insurerCode, intermediary }) {
    const { tx, now } = context;
    const key = KEY_PREFIX + newToken();
    const { id } = await saveRecord(context, clients, {
      values: {
        name,
        role,
        insurerId: await insurerIdOf(tx, insurerCode),
        intermediary: intermediary ?? false,
        keyStart: key.slice(0, KEY_PREFIX.length + 4),
        issuedAt: now,
      },
    });
    await tx.insert(clientKeys).values({ clientId: id, keyHash: hashToken(key) });
    return { id, name, key };
  },
});
