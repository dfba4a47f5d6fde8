import { INVITATION_DAYS } from '@/domain/accounts';
import { roles } from '@/domain/permissions';
import { inviteUser } from '@/services/accounts/invite-user';
import { operator } from '@/services/use-case';
import { defineCommand } from '../command';
import { openDatabase } from '../database';

export const command = defineCommand({
  args: ['email'],
  options: {
    role: { help: 'The account’s role', value: roles, required: true },
    insurer: { help: 'The insurer’s two-digit code, for the role insurer', value: 'CODE' },
  },
  async run({ args: { email }, options: { role, insurer } }) {
    await openDatabase();
    const user = await inviteUser(operator('command'), { email, role, insurerCode: insurer });
    return {
      text: `Give this link to ${user.email}. It works once, within ${INVITATION_DAYS} days:\n${user.link}`,
      json: user,
    };
  },
});
