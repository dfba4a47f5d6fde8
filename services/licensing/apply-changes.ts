import { eq } from 'drizzle-orm';
import { type Database, only } from '@/db/connection';
import { insurers, licences, licensingNotices } from '@/db/schema/insurers';
import { effectOf, lastDayOnClosing, licensingSchema } from '@/domain/licensing';
import { snakeCase } from '@/domain/record';
import { Refusal } from '@/domain/refusal';
import type { ImportRun } from '../imports/import-kind';
import { linkRepresentatives } from '../representatives/link-representatives';
import {
  insurerValuesIn,
  type PlannedChange,
  plannedChanges,
  type Standing,
  standingOf,
} from './planned-changes';

export async function applyChanges({ tx, id: importId, receivedOn }: ImportRun): Promise<void> {
  for (const change of await plannedChanges(tx)) {
    const standing = await standingOf(tx, change);
    const insurerId = await writeInsurer(tx, change, standing);
    const hostRegime = await writeLicences(tx, change, standing, insurerId);
    const { action, line, decidedOn, decisionNumber, dueOn } = change;
    const sent = Object.entries(change).filter(([name]) => name in licensingSchema.shape);
    await tx.insert(licensingNotices).values({
      ...{ insurerId, action, line, hostRegime, decidedOn, decisionNumber, dueOn, receivedOn, importId },
      hostCountry: change.hostCountry ?? 'BG',
      effectiveOn: change.effectiveOn ?? decidedOn,
      sent: Object.fromEntries(sent.map(([name, value]) => [snakeCase(name), value])),
    });
  }
  await linkRepresentatives(tx);
}

async function writeInsurer(tx: Database, change: PlannedChange, { insurer }: Standing): Promise<string> {
  const values = insurerValuesIn(change);
  if (!insurer) {
    const added = values as typeof insurers.$inferInsert;
    return only(await tx.insert(insurers).values(added).returning({ id: insurers.id })).id;
  }
  await tx.update(insurers).set(values).where(eq(insurers.id, insurer.id));
  return insurer.id;
}

type Licence = typeof licences.$inferSelect;

async function writeLicences(
  tx: Database,
  change: PlannedChange,
  standing: Standing,
  insurerId: string,
): Promise<Licence['hostRegime']> {
  const effect = effectOf(change, standing.licences);
  if ('refused' in effect) throw new Refusal('conflict', 'plan-stale');
  if ('opens' in effect) {
    const { decisionNumber, hostName, hostAddress, hostPhone, hostFax, hostEmail } = change;
    const contact = { hostName, hostAddress, hostPhone, hostFax, hostEmail };
    await tx.insert(licences).values({ ...effect.opens, ...contact, insurerId, decisionNumber });
    return effect.opens.hostRegime;
  }
  for (const licence of effect.closes) {
    await tx
      .update(licences)
      .set({ validTo: lastDayOnClosing(licence, effect.validTo) })
      .where(eq(licences.id, licence.id));
  }
  return effect.term.hostRegime;
}
