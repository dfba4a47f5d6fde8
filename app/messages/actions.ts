'use server';

import { acknowledgeMessage } from '@/services/messages/feed';
import { action } from '../_lib/action';

export const acknowledgeMessageAction = action(acknowledgeMessage);
