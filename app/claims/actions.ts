'use server';

import { addMovement, correctClaim, reportClaim } from '@/services/claims/report-claims';
import { action } from '../_lib/action';

export const reportClaimAction = action(reportClaim);
export const correctClaimAction = action(correctClaim);
export const addMovementAction = action(addMovement);
