import { not } from 'drizzle-orm';
import { z } from 'zod';
import { trustItems } from '@/db/schema/imports';
import { seenVersion } from '@/domain/history';
import { readTrustFile } from '@/formats/letter/certificates';
import { beginChange } from '../history/begin-change';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';

/** The certificates trusted for KFN's letters, and the revocation lists that apply to them (art. 16(3)). */
export const listTrust = defineUseCase({
  event: 'list-trust',
  permission: 'administer',
  impersonal: true,
  input: z.object({}),
  async run({ tx }) {
    const items = await tx
      .select()
      .from(trustItems)
      .where(not(trustItems.withdrawn))
      .orderBy(trustItems.changedAt);
    const read = items.map(({ id, version, der }) => ({ seen: { id, version }, ...readTrustFile(der) }));
    return {
      certificates: read.flatMap(({ seen, certificates }) =>
        certificates.map(({ der, ...facts }) => ({ seen, ...facts })),
      ),
      revocationLists: read.flatMap(({ seen, revocationLists }) =>
        revocationLists.map(({ der, ...facts }) => ({ seen, ...facts })),
      ),
    };
  },
});

export const addTrust = defineUseCase({
  event: 'add-trust',
  permission: 'administer',
  input: z.object({ content: z.instanceof(Uint8Array) }),
  condition: ({ content }) => ({ size: content.length }),
  async run(context, { content }) {
    const { certificates, revocationLists } = readTrustFile(content);
    await beginChange(context);
    for (const item of [...certificates, ...revocationLists]) {
      const kind = 'subject' in item ? 'certificate' : 'revocation-list';
      const written = await context.tx
        .insert(trustItems)
        .values({ kind, fingerprint: item.fingerprint, der: Buffer.from(item.der) })
        .onConflictDoUpdate({ target: trustItems.fingerprint, set: { withdrawn: false } })
        .returning({ id: trustItems.id, version: trustItems.version });
      written.forEach((row) => context.journal.wrote(trustItems, row));
    }
  },
});

export const withdrawTrust = defineUseCase({
  event: 'withdraw-trust',
  permission: 'administer',
  input: seenVersion,
  run: (context, replaces) => saveRecord(context, trustItems, { values: { withdrawn: true }, replaces }),
});
