'use server';

import { action } from '@/app/_lib/action';
import { issueKey } from '@/services/clients/issue-key';
import { revokeKey } from '@/services/clients/revoke-key';

export const issueKeyAction = action(issueKey);
export const revokeKeyAction = action(revokeKey);
