import type { Command } from '../command';

interface Entry {
  summary: string;
  load(): Promise<{ command: Command }>;
}

/** A command's code is loaded only when it is called. */
export const commands: Record<string, Entry> = {
  serve: { summary: 'Run the portal', load: () => import('./serve') },
  demo: { summary: 'Run the portal with invented data', load: () => import('./demo') },
  worker: { summary: 'Run background jobs only', load: () => import('./worker') },
  'mvr-simulator': { summary: 'Run a simulator of MVR’s services', load: () => import('./mvr-simulator') },
  'user add': { summary: 'Invite a user', load: () => import('./user-add') },
  'client add': { summary: 'Issue an API key', load: () => import('./client-add') },
  'client rotate': {
    summary: 'Replace the API key of a client, named or by its key’s start',
    load: () => import('./client-rotate'),
  },
  'journal verify': { summary: 'Check the journal’s chain', load: () => import('./journal-verify') },
  'journal accept-loss': {
    summary: 'Record that a restore has lost the entries at these positions',
    load: () => import('./journal-accept-loss'),
  },
  'key rotate': {
    summary: 'Replace a signing key: journal, journal-erasure, session or known-device',
    load: () => import('./key-rotate'),
  },
  'job run': { summary: 'Run a scheduled job now', load: () => import('./job-run') },
  migrate: { summary: 'Bring the database up to date', load: () => import('./migrate') },
  backup: { summary: 'Back up the database, the keys and the checkpoints', load: () => import('./backup') },
  restore: { summary: 'Restore a backup into an empty installation', load: () => import('./restore') },
  import: { summary: 'Import a file into a register', load: () => import('./import') },
  export: { summary: 'Write a register to standard output', load: () => import('./export') },
  'report itemised': {
    summary: 'Write an insurer’s itemised report for a quarter, from the registers',
    load: () => import('./report-itemised'),
  },
  'report premium-income': {
    summary: 'Report a year’s premium income',
    load: () => import('./report-premium-income'),
  },
  'report run-off': {
    summary: 'Project an insurer’s paid claims, beside its reserves',
    load: () => import('./report-run-off'),
  },
  generate: {
    summary: 'Invent vehicles, with their policies, claims and journal',
    load: () => import('./generate'),
  },
  build: { summary: 'Build the screens if their sources have changed', load: () => import('./build') },
};
