'use server';

import { action } from '@/app/_lib/action';
import { saveAnnualFiling } from '@/services/annual-tables/save-filing';

export const saveFilingAction = action(saveAnnualFiling);
