'use server';

import { searchRegisters } from '@/services/home/search-registers';
import { action } from '../_lib/action';

export const searchAction = action(searchRegisters);
