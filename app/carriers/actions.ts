'use server';

import { endCarrier, saveCarrier } from '@/services/carriers/save-carrier';
import { action } from '../_lib/action';

export const saveCarrierAction = action(saveCarrier);
export const endCarrierAction = action(endCarrier);
