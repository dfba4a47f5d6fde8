export const jobNames = [
  'seal-journal',
  'stamp-journal',
  'run-import',
  'resume-imports',
  'clean-up',
  'fold-tallies',
  'recheck-policies',
  'fetch-offences',
  'uninsured-sweep',
  'uninsured-advance',
  'uninsured-exchange',
  'retention',
  'check-itemised',
  'refresh-market',
] as const;

export type JobName = (typeof jobNames)[number];
