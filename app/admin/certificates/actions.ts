'use server';

import { action } from '@/app/_lib/action';
import { addTrust, withdrawTrust } from '@/services/settings/keep-trust';

export const addTrustAction = action(addTrust);
export const withdrawTrustAction = action(withdrawTrust);
