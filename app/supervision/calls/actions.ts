'use server';

import { action } from '@/app/_lib/action';
import { issueCall, withdrawCall } from '@/services/itemised/keep-calls';

export const issueCallAction = action(issueCall);
export const withdrawCallAction = action(withdrawCall);
