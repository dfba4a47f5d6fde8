'use server';

import { fileRequest } from '@/services/injured/file-request';
import { followRequest } from '@/services/injured/follow-request';
import { action, formAction } from '../_lib/action';

export const fileRequestAction = action(fileRequest);
export const followRequestAction = formAction(followRequest, ['trackingCode']);
