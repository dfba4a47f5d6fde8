'use server';

import { action } from '@/app/_lib/action';
import { correctPremium } from '@/services/policies/correct-premium';
import { annulPolicy, terminatePolicy } from '@/services/policies/end-policy';
import { showPolicy } from '@/services/policies/read-policy';

export const showPolicyAction = action(showPolicy);
export const terminateAction = action(terminatePolicy);
export const annulAction = action(annulPolicy);
export const correctPremiumAction = action(correctPremium);
