'use server';

import { addDayOff, withdrawDayOff } from '@/services/settings/keep-days-off';
import { action } from '../_lib/action';

export const addDayOffAction = action(addDayOff);
export const withdrawDayOffAction = action(withdrawDayOff);
