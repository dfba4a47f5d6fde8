import { desc, eq } from 'drizzle-orm';
import { only } from '@/db/connection';
import { insurers, licences, licensingNotices } from '@/db/schema/insurers';
import { representatives } from '@/db/schema/representatives';
import { recordInView } from '@/domain/listing';
import { may } from '@/domain/permissions';
import { found } from '@/domain/refusal';
import { asOf } from '../history/as-of';
import { dayInView } from '../history/register-columns';
import { timelineFor } from '../history/timeline';
import { defineUseCase } from '../use-case';
import { insurerColumns, insurerStatus, insurerTables, withParticulars } from './insurer-view';

export const readInsurer = defineUseCase({
  event: 'read-insurer',
  permission: 'public',
  input: recordInView,
  async run(context, { id, asOf: at }) {
    const { tx, actor, journal } = context;
    const on = dayInView(context, at);
    const db = asOf(tx, at, insurerTables);
    const [row] = await db
      .select({ ...insurerColumns, status: insurerStatus(on) })
      .from(insurers)
      .where(eq(insurers.id, id));
    const insurer = only(await withParticulars(db, [found(row)], on));
    journal.gave(insurers, [insurer]);
    journal.gave(licences, insurer.licences);
    journal.gave(representatives, insurer.representatives);

    const notices = may(actor, 'read-registers')
      ? await asOf(tx, at, [licensingNotices])
          .select()
          .from(licensingNotices)
          .where(eq(licensingNotices.insurerId, id))
          .orderBy(desc(licensingNotices.decidedOn))
      : [];
    const history = await timelineFor(
      context,
      [insurers, [id]],
      [licences, insurer.licences.map((licence) => licence.id)],
    );
    return { ...insurer, notices, history };
  },
});
