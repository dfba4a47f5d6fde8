'use server';

import { endRepresentative, saveRepresentative } from '@/services/representatives/save-representative';
import { action } from '../_lib/action';

export const saveRepresentativeAction = action(saveRepresentative);
export const endRepresentativeAction = action(endRepresentative);
