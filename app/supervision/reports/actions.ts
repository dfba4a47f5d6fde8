'use server';

import { action } from '@/app/_lib/action';
import { declareIncomplete } from '@/services/itemised/declare-incomplete';
import { readReportProgress } from '@/services/itemised/read-reports';

export const declareIncompleteAction = action(declareIncomplete);
export const readProgressAction = action(readReportProgress);
