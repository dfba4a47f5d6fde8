import type { JobName } from '@/domain/jobs';
import { resumeImports, runImport } from '../imports/run-import';
import { checkWaitingReports } from '../itemised/check-waiting';
import { addPartitionsAhead } from '../journal/partitions';
import { sealJournal } from '../journal/seal-journal';
import { stampJournal } from '../journal/stamp-journal';
import { queueMarketRefresh, refreshMarket } from '../market/refresh-market';
import { recheckPolicies } from '../mvr/recheck-policies';
import { fetchOffences } from '../offences/fetch-offences';
import { runRetention } from '../retention/run-retention';
import { foldTallies } from '@/db/tallies';
import { advanceCases } from '../uninsured/advance-cases';
import { exchangeFiles } from '../uninsured/exchange-files';
import { runSweep } from '../uninsured/sweep';
import { operator } from '../use-case';
import { cleanUp } from './clean-up';

interface Job {
  /** In Sofia time. A job without one is queued by a use case, for one record. */
  cron?: string;
  /** Safe to run twice and safe to kill. */
  run(id: string): Promise<unknown>;
}

export const jobs: Record<JobName, Job> = {
  'seal-journal': { cron: '* * * * *', run: () => sealJournal().then(addPartitionsAhead) },
  'stamp-journal': { cron: '47 * * * *', run: stampJournal },
  'run-import': { run: runImport },
  'resume-imports': { cron: '* * * * *', run: resumeImports },
  'recheck-policies': { cron: '*/10 * * * *', run: recheckPolicies },
  'fetch-offences': { cron: '5,20,35,50 * * * *', run: fetchOffences },
  'uninsured-sweep': { cron: '30 2 * * *', run: runSweep },
  'uninsured-advance': { cron: '*/15 * * * *', run: () => advanceCases(operator('job'), {}) },
  'uninsured-exchange': { cron: '* * * * *', run: exchangeFiles },
  'check-itemised': { cron: '* * * * *', run: () => checkWaitingReports().then(queueMarketRefresh) },
  'refresh-market': { cron: '*/10 * * * *', run: refreshMarket },
  retention: { cron: '40 3 * * *', run: runRetention },
  'fold-tallies': { cron: '*/5 * * * *', run: foldTallies },
  'clean-up': { cron: '17 * * * *', run: cleanUp },
};
