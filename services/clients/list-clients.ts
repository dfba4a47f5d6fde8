import { and, eq, isNull, getTableColumns } from 'drizzle-orm';
import { z } from 'zod';
import { clientKeys, clients } from '@/db/schema/clients';
import { insurers } from '@/db/schema/insurers';
import { listFields } from '@/domain/listing';
import { matchesWords, pageOf } from '../listing';
import { defineUseCase } from '../use-case';
import { isCertified } from './certifications';

export const listClients = defineUseCase({
  event: 'list-clients',
  permission: 'administer',
  input: z.object({
    q: listFields.q,
    order: listFields.order,
    page: listFields.page,
    sort: z.enum(['name', 'role', 'issuedAt']).nullish(),
  }),
  async run({ tx, journal, today, now }, input) {
    const { changeId, changedAt, ...columns } = getTableColumns(clients);
    const page = await pageOf(
      tx,
      () =>
        tx
          .select({
            ...columns,
            insurer: insurers.name,
            lastUsedAt: clientKeys.lastUsedAt,
            isCertified: isCertified(clients.insurerId, today),
          })
          .from(clients)
          .innerJoin(clientKeys, and(eq(clientKeys.clientId, clients.id), isNull(clientKeys.expiresAt)))
          .leftJoin(insurers, eq(insurers.id, clients.insurerId))
          .where(matchesWords(input.q, clients.name, clients.keyStart, insurers.name)),
      { ...input, sortBy: clients[input.sort ?? 'name'], id: clients.id },
    );
    journal.gave(clients, page.items, ['name', 'role', 'insurerId', 'keyStart', 'lastUsedAt']);
    const isOverlapping = (until: Date | null): boolean => until !== null && until > now;
    return {
      ...page,
      items: page.items.map((item) => ({ ...item, isOverlapping: isOverlapping(item.oldKeyValidUntil) })),
    };
  },
});
