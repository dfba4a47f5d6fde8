'use server';

import { addCode, changeCode } from '@/services/codes/keep-codes';
import { action } from '../_lib/action';

export const addCodeAction = action(addCode);
export const changeCodeAction = action(changeCode);
