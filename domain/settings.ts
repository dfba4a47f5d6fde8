import type { z } from 'zod';
import { day, email, flag, integer, phone, text } from './fields';
import { record } from './record';

/** What the admin sets on screen. Every legal term is here, since the adopted ordinance changed some. */
export const settingsSchema = record({
  domesticNoticeWorkingDays: integer(0, 60),
  foreignNoticeWorkingDays: integer(0, 60),
  representativeNoticeDays: integer(0, 60),
  correctionHours: integer(1, 720),
  premiumCorrectionWorkingDays: integer(0, 60),
  claimReportWorkingDays: integer(0, 60),
  reserveReportMonths: integer(0, 12),
  reserveReportDays: integer(0, 60),
  abroadFileDay: integer(1, 28),
  shortestTermDays: integer(1, 365),
  borderTermDays: integer(1, 365),
  borderDaysPerYear: integer(1, 366),
  injuredAnswerDays: integer(1, 60),
  injuredLongAnswerDays: integer(1, 120),
  injuredRightYears: integer(1, 30),
  inquirySendDays: integer(0, 60),
  inquiryReplyDays: integer(1, 60),
  lookupValidHours: integer(1, 720),
  mvrOutageHours: integer(0, 720),
  claimsHistoryYears: integer(1, 7),
  uninsuredNoticeDays: integer(1, 120),
  restoreWhenCoverStarts: flag,
  vehicleFeedDays: integer(1, 60),
  sweepJumpCases: integer(1, 10_000_000),
  sweepJumpPercent: integer(1, 1000),
  caseRestDays: integer(0, 365),
  liabilityRetentionYears: integer(1, 50),
  passengerRetentionYears: integer(1, 50),
  journalRetentionYears: integer(1, 50),
  uploadRetentionDays: integer(1, 3650),
  marketLeastInsurers: integer(2, 20),
  marketDominancePercent: integer(10, 90),
  marketReleaseDays: integer(0, 365),
  apiRequestsPerMinute: integer(1, 1_000_000),
  signatureRequired: flag,
  fundAddress: text().orEmpty(),
  fundPhone: phone.orEmpty(),
  fundEmail: email.orEmpty(),
});

export type Settings = z.output<typeof settingsSchema>;

export const defaultSettings: Settings = {
  domesticNoticeWorkingDays: 1, // art. 16(2), first sentence
  foreignNoticeWorkingDays: 3, // art. 16(2), second sentence
  representativeNoticeDays: 3, // art. 18(2)
  correctionHours: 48, // art. 8(6)
  premiumCorrectionWorkingDays: 1, // Annex 1, part 3
  claimReportWorkingDays: 1, // art. 13(1)
  reserveReportMonths: 1, // art. 13(3); the adopted ordinance has no month, and one day
  reserveReportDays: 0,
  abroadFileDay: 10, // art. 7(3)
  shortestTermDays: 30, // Code, art. 489
  borderTermDays: 90, // Code, art. 489
  borderDaysPerYear: 180, // Code, art. 489
  injuredAnswerDays: 3, // Code, art. 572
  injuredLongAnswerDays: 15, // Code, art. 572, when a ministry is asked
  injuredRightYears: 7, // Code, art. 572
  inquirySendDays: 1, // art. 22(2)
  inquiryReplyDays: 10, // art. 22(3)
  lookupValidHours: 24, // no term in the law: MVR's answer should still be true when the policy is made
  mvrOutageHours: 4, // the adopted ordinance; the draft has no rule
  claimsHistoryYears: 5, // Code, art. 502
  uninsuredNoticeDays: 14, // Code, art. 574(10)-(11)
  restoreWhenCoverStarts: false, // art. 25(3); the adopted ordinance restores when cover starts
  vehicleFeedDays: 3, // MVR reports daily (art. 5(3)); this allows for a weekend
  sweepJumpCases: 500, // no term in the law, nor for the next two
  sweepJumpPercent: 25,
  caseRestDays: 30,
  // The database checks these four itself, and has the same defaults in `retention_limit`.
  liabilityRetentionYears: 7, // Code, art. 571
  passengerRetentionYears: 5, // Code, art. 571
  journalRetentionYears: 7, // no term in the law: as long as the data that were read
  uploadRetentionDays: 90, // no term in the law: a file mixes people, and the registers hold what it brought
  marketLeastInsurers: 3, // no rule in the law, nor for the next two: what an insurer may see of the market
  marketDominancePercent: 60,
  marketReleaseDays: 45,
  apiRequestsPerMinute: 6000, // for each client; no term in the law
  signatureRequired: false, // art. 16(3); off until the admin has trusted KFN's certificates
  fundAddress: null,
  fundPhone: null,
  fundEmail: null,
};

/** The line on the Fund's letters that says how to reach it. Empty until the admin has given any part. */
export function fundContact({ fundAddress, fundPhone, fundEmail }: Settings): string {
  return [fundAddress, fundPhone, fundEmail].filter(Boolean).join(' · ');
}

/** A day off that the Council of Ministers declares for one year. */
export const dayOffSchema = record({ day, note: text() });
