'use server';

import { draftScale } from '@/services/scales/draft-scale';
import { approveScale, returnScale } from '@/services/scales/review-scale';
import { action } from '../_lib/action';

export const draftScaleAction = action(draftScale);
export const approveScaleAction = action(approveScale);
export const returnScaleAction = action(returnScale);
