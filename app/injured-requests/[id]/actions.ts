'use server';

import { action } from '@/app/_lib/action';
import { answerRequest } from '@/services/injured/answer-request';
import { askAuthority, recordDelivery, recordReply } from '@/services/injured/ask-authority';
import { decideInterest, nameCarrier } from '@/services/injured/prepare-answer';
import { showRequest } from '@/services/injured/show-request';

export const showRequestAction = action(showRequest);
export const decideInterestAction = action(decideInterest);
export const nameCarrierAction = action(nameCarrier);
export const askAuthorityAction = action(askAuthority);
export const recordDeliveryAction = action(recordDelivery);
export const recordReplyAction = action(recordReply);
export const answerRequestAction = action(answerRequest);
