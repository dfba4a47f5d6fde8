'use server';

import { action } from '@/app/_lib/action';
import { changeRole, disableUser, enableUser, resetUser } from '@/services/accounts/change-user';
import { inviteUser } from '@/services/accounts/invite-user';

export const inviteUserAction = action(inviteUser);
export const changeRoleAction = action(changeRole);
export const disableUserAction = action(disableUser);
export const enableUserAction = action(enableUser);
export const resetUserAction = action(resetUser);
