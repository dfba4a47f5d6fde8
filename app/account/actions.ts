'use server';

import { changePassword, endSession, renewRecoveryCodes } from '@/services/accounts/own-account';
import { action } from '../_lib/action';

export const changePasswordAction = action(changePassword);
export const renewRecoveryCodesAction = action(renewRecoveryCodes);
export const endSessionAction = action(endSession);
