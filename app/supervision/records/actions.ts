'use server';

import { searchRecords } from '@/services/market/search-records';
import { action } from '../../_lib/action';

export const searchRecordsAction = action(searchRecords);
