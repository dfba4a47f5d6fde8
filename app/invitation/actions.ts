'use server';

import { acceptInvitation, readInvitation } from '@/services/accounts/accept-invitation';
import { action } from '../_lib/action';

export const readInvitationAction = action(readInvitation);
export const acceptInvitationAction = action(acceptInvitation);
