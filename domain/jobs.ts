export const jobNames = [
  'seal-journal',
  'run-import',
  'resume-imports',
  'clean-up',
  'recheck-policies',
  'fetch-offences',
] as const;

export type JobName = (typeof jobNames)[number];
