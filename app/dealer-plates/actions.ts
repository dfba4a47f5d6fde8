'use server';

import { searchDealerPlates } from '@/services/vehicles/search-dealer-plates';
import { action } from '../_lib/action';

export const searchDealerPlatesAction = action(searchDealerPlates);
