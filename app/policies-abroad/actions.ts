'use server';

import { declareEmptyMonth } from '@/services/policies-abroad/declare-empty-month';
import { action } from '../_lib/action';

export const declareEmptyMonthAction = action(declareEmptyMonth);
