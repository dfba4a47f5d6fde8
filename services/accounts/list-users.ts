import { and, eq, gt, isNull, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { credentials, invitations, users } from '@/db/schema/accounts';
import { clients } from '@/db/schema/clients';
import { insurers } from '@/db/schema/insurers';
import { type UserStatus, userStatuses } from '@/domain/accounts';
import { choice } from '@/domain/fields';
import { listFields } from '@/domain/listing';
import { roles } from '@/domain/permissions';
import { matchesWords, pageOf, when } from '../listing';
import { defineUseCase } from '../use-case';

export const userFilters = z.object({
  q: listFields.q,
  role: choice('role', roles).orEmpty(),
  status: choice('userStatus', userStatuses).orEmpty(),
});

function statusAt(now: Date): SQL<UserStatus> {
  const invited = and(eq(invitations.userId, users.id), gt(invitations.expiresAt, now));
  return sql`case
    when ${users.disabled} then 'disabled'
    when exists (select from ${credentials} where ${eq(credentials.userId, users.id)}) then 'active'
    when exists (select from ${invitations} where ${invited}) then 'invited'
    else 'expired' end`;
}

export const listUsers = defineUseCase({
  event: 'list-users',
  permission: 'administer',
  input: userFilters.extend({
    order: listFields.order,
    page: listFields.page,
    sort: z.enum(['email', 'fullName', 'role']).nullish(),
  }),
  async run({ tx, now, journal }, input) {
    const { id, version, email, fullName, role } = users;
    const status = statusAt(now);
    const matching = and(
      matchesWords(input.q, email, fullName, insurers.name),
      when(input.role, (wanted) => eq(role, wanted)),
      when(input.status, (wanted) => eq(status, wanted)),
    );
    const page = await pageOf(
      tx,
      () =>
        tx
          .select({
            id,
            version,
            email,
            fullName,
            role,
            status,
            insurerCode: insurers.insurerCode,
            insurer: insurers.name,
          })
          .from(users)
          .leftJoin(insurers, eq(insurers.id, users.insurerId))
          .where(matching),
      { ...input, sortBy: users[input.sort ?? 'email'], id },
    );
    journal.gave(users, page.items, ['email', 'fullName', 'role', 'status', 'insurerId']);
    return page;
  },
});

export const countAccounts = defineUseCase({
  event: 'count-accounts',
  permission: 'administer',
  input: z.object({}),
  impersonal: true,
  async run({ tx, now }) {
    const count = (status: UserStatus): PromiseLike<number> => tx.$count(users, eq(statusAt(now), status));
    return {
      openInvitations: await count('invited'),
      expiredInvitations: await count('expired'),
      activeUsers: await count('active'),
      disabledUsers: await count('disabled'),
      liveKeys: await tx.$count(clients, isNull(clients.revokedAt)),
    };
  },
});
