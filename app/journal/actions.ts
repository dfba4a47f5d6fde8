'use server';

import { listEntries } from '@/services/journal/list-entries';
import { reportPerson } from '@/services/journal/report-person';
import { verifyJournal } from '@/services/journal/verify-journal';
import { exportPerson } from '@/services/retention/export-person';
import { action } from '../_lib/action';

export const listEntriesAction = action(listEntries);
export const reportPersonAction = action(reportPerson);
export const verifyJournalAction = action(verifyJournal);
export const exportPersonAction = action(exportPerson);
