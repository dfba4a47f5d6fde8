import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { accidentProtocols } from '@/db/schema/accidents';
import { insurers } from '@/db/schema/insurers';
import { personsOf } from '@/domain/accidents';
import * as f from '@/domain/fields';
import type { TimelineEntry } from '@/domain/history';
import { may } from '@/domain/permissions';
import { purposeForm } from '@/domain/policy-requests';
import { found } from '@/domain/refusal';
import { timeline, withOpenUploads } from '../history/timeline';
import { placeOf } from '../settlements/places';
import { type Context, defineUseCase } from '../use-case';
import { gatherAccident } from './gather';
import { findOwnProtocol, mayChange, readProtocols, withoutPersons } from './protocol-view';

const { purpose } = purposeForm.shape;

const input = z.object({ id: f.recordId, purpose: purpose.orEmpty() });

export const readAccident = defineUseCase({
  event: 'read-accident',
  permission: 'read-insurance',
  input,
  run: (context, { id, purpose }) => gatherAccident(context, id, { withPersons: !!purpose }),
});

/** History obeys the record's permissions. A reason is free text, and may name a person. */
async function historyOf(
  { tx, actor, journal }: Context,
  ids: string[],
  withPersons: boolean,
): Promise<TimelineEntry[]> {
  const entries = (await timeline(tx, [accidentProtocols, ids])).map((entry) => {
    if (withPersons) return entry;
    const values = withoutPersons(entry.values);
    return { ...entry, reason: null, values, fields: entry.fields.filter(({ field }) => field in values) };
  });
  const versions = entries.map(({ recordId, version }) => ({ id: recordId, version }));
  journal.gave(accidentProtocols, versions, Object.keys(entries[0]?.values ?? {}));
  for (const person of entries.flatMap(({ values }) => personsOf(values))) journal.concerns(person);
  return withOpenUploads({ tx, actor }, entries);
}

/** An accident's page: the same, with the names of its places and insurers, and the history of its protocols. */
export const showAccident = defineUseCase({
  event: 'show-accident',
  permission: 'read-insurance',
  input,
  async run(context, { id, purpose }) {
    const { tx, actor } = context;
    const withPersons = !!purpose;
    const accident = await gatherAccident(context, id, { withPersons });
    const ids = accident.protocols.map((each) => each.id);
    const names = await tx
      .select({
        id: accidentProtocols.id,
        place: placeOf(accidentProtocols.eventSettlement),
        insurerName: insurers.name,
      })
      .from(accidentProtocols)
      .leftJoin(insurers, eq(insurers.id, accidentProtocols.insurerId))
      .where(sql`${accidentProtocols.id} in ${ids}`);
    const protocols = accident.protocols.map((each) => ({
      ...each,
      ...found(names.find((named) => named.id === each.id)),
      isEditable: may(actor, 'report-accidents') && mayChange(actor, each),
    }));
    return { ...accident, protocols, withPersons, history: await historyOf(context, ids, withPersons) };
  },
});

export type AccidentView = Awaited<ReturnType<typeof showAccident>>;

/** A whole protocol, for the form that corrects it. */
export const openProtocol = defineUseCase({
  event: 'open-protocol',
  permission: 'report-accidents',
  input: z.object({ id: f.recordId, purpose }),
  async run(context, { id }) {
    await findOwnProtocol(context, id);
    return found((await readProtocols(context, eq(accidentProtocols.id, id), { withPersons: true }))[0]);
  },
});
