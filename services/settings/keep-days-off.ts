import { desc, eq, not } from 'drizzle-orm';
import { z } from 'zod';
import { only } from '@/db/connection';
import { daysOff } from '@/db/schema/settings';
import { Calendar } from '@/domain/calendar';
import { seenVersion } from '@/domain/history';
import { refuseField } from '@/domain/refusal';
import { dayOffSchema } from '@/domain/settings';
import { beginChange } from '../history/begin-change';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';

export const listDaysOff = defineUseCase({
  event: 'list-days-off',
  permission: 'read-registers',
  impersonal: true,
  input: z.object({}),
  run: ({ tx }) => tx.select().from(daysOff).where(not(daysOff.withdrawn)).orderBy(desc(daysOff.day)),
});

export const addDayOff = defineUseCase({
  event: 'add-day-off',
  permission: 'keep-registers',
  input: dayOffSchema,
  async run(context, { day, note }) {
    if (!new Calendar().isWorkingDay(day)) refuseField('day', 'already-a-day-off');
    await beginChange(context);
    const written = await context.tx
      .insert(daysOff)
      .values({ day, note })
      .onConflictDoUpdate({
        target: daysOff.day,
        set: { note, withdrawn: false },
        setWhere: eq(daysOff.withdrawn, true),
      })
      .returning();
    if (written.length === 0) refuseField('day', 'already-a-day-off');
    context.journal.wrote(daysOff, only(written));
  },
});

export const withdrawDayOff = defineUseCase({
  event: 'withdraw-day-off',
  permission: 'keep-registers',
  input: seenVersion,
  run: (context, replaces) => saveRecord(context, daysOff, { values: { withdrawn: true }, replaces }),
});
