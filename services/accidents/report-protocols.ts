import { z } from 'zod';
import { only } from '@/db/connection';
import { accidentProtocols } from '@/db/schema/accidents';
import { personsOf, protocolSchema, withdrawalForm } from '@/domain/accidents';
import { recordId } from '@/domain/fields';
import { saving, type Seen } from '@/domain/history';
import type { RowOutcome } from '@/domain/imports';
import { found, Refusal, refuseField } from '@/domain/refusal';
import { config } from '../config';
import { saveRecord } from '../history/save-record';
import { importRows } from '../imports/import-rows';
import { type Context, defineUseCase } from '../use-case';
import { protocolsFile } from './file';
import { findOwnProtocol, withoutPersons } from './protocol-view';

type Values = z.output<typeof protocolSchema>;

const protocolRequest = protocolSchema.strict();

async function store(
  context: Context,
  protocols: Values[],
  options?: Parameters<typeof importRows>[3],
): Promise<(Seen & { outcome: RowOutcome })[]> {
  for (const person of protocols.flatMap(personsOf)) context.journal.concerns(person);
  const results = await importRows(context, protocolsFile, protocols, options);
  return results.map(({ id, version, outcome }) => ({ id: found(id ?? undefined), version, outcome }));
}

/** Art. 17. A protocol that is sent again replaces the stored one, and a repeat changes nothing. */
export const reportProtocol = defineUseCase({
  event: 'report-protocol',
  permission: 'report-accidents',
  input: protocolRequest,
  condition: withoutPersons,
  run: async (context, values) => only(await store(context, [values])),
});

export const reportProtocols = defineUseCase({
  event: 'report-protocols',
  permission: 'report-accidents',
  input: z.strictObject({ protocols: z.array(protocolRequest) }),
  condition: ({ protocols }) => ({ rows: protocols.length }),
  async run(context, { protocols }) {
    const limit = config().LIMIT_BATCH_ITEMS;
    if (protocols.length > limit) throw new Refusal('too-large', 'too-many-items', { limit });
    return { items: await store(context, protocols, { list: 'protocols' }) };
  },
});

/** The form. Unlike a program's report, it never replaces a protocol or a version that its author has not seen. */
export const saveProtocol = defineUseCase({
  event: 'save-protocol',
  permission: 'report-accidents',
  input: saving(protocolSchema),
  condition: ({ values, replaces }) => ({ ...withoutPersons(values), replaces }),
  async run(context, { values, reason, replaces }): Promise<Seen> {
    if (replaces) await findOwnProtocol(context, replaces.id);
    const { id, version, outcome } = only(await store(context, [values], { reason }));
    if (!replaces) return outcome === 'added' ? { id, version } : refuseField('number', 'protocol-exists');
    if (id !== replaces.id) refuseField('number', 'protocol-key-stands');
    // The import holds the register's lock, and a refusal undoes what it wrote.
    if (outcome === 'changed' && version !== replaces.version + 1)
      throw new Refusal('conflict', 'protocol-changed');
    return { id, version };
  },
});

export const withdrawProtocol = defineUseCase({
  event: 'withdraw-protocol',
  permission: 'report-accidents',
  input: z.strictObject({ id: recordId, ...withdrawalForm.shape }),
  async run(context, { id, reason }) {
    const { version } = await findOwnProtocol(context, id);
    return saveRecord(context, accidentProtocols, {
      values: { withdrawn: true },
      replaces: { id, version },
      reason,
    });
  },
});
