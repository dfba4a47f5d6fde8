'use server';

import { decideCase, holdCase } from '@/services/uninsured/hold-case';
import { listCases } from '@/services/uninsured/list-cases';
import { prepareNotices, recordSending } from '@/services/uninsured/notify-owners';
import { releaseDeregistrations } from '@/services/uninsured/release-deregistrations';
import { requestOwners } from '@/services/uninsured/request-owners';
import { showCase } from '@/services/uninsured/show-case';
import { sweepUninsured } from '@/services/uninsured/sweep';
import { action } from '../_lib/action';

export const listCasesAction = action(listCases);
export const showCaseAction = action(showCase);
export const sweepAction = action(sweepUninsured);
export const requestOwnersAction = action(requestOwners);
export const prepareNoticesAction = action(prepareNotices);
export const recordSendingAction = action(recordSending);
export const releaseAction = action(releaseDeregistrations);
export const holdCaseAction = action(holdCase);
export const decideCaseAction = action(decideCase);
