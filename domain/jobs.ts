export const jobNames = [
  'seal-journal',
  'run-import',
  'resume-imports',
  'clean-up',
  'recheck-policies',
] as const;

export type JobName = (typeof jobNames)[number];
