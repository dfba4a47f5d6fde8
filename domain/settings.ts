import type { z } from 'zod';
import { day, flag, integer, text } from './fields';
import { record } from './record';

/** What the admin sets on screen. Every legal term is here, since the adopted ordinance changed some. */
export const settingsSchema = record({
  domesticNoticeWorkingDays: integer(0, 60),
  foreignNoticeWorkingDays: integer(0, 60),
  representativeNoticeDays: integer(0, 60),
  signatureRequired: flag,
});

export type Settings = z.output<typeof settingsSchema>;

export const defaultSettings: Settings = {
  domesticNoticeWorkingDays: 1, // art. 16(2), first sentence
  foreignNoticeWorkingDays: 3, // art. 16(2), second sentence
  representativeNoticeDays: 3, // art. 18(2)
  signatureRequired: false, // art. 16(3); off until the admin has trusted KFN's certificates
};

/** A day off that the Council of Ministers declares for one year. */
export const dayOffSchema = record({ day, note: text() });
