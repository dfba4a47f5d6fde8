'use server';

import { action } from '@/app/_lib/action';
import { saveSettings } from '@/services/settings/keep-settings';

export const saveSettingsAction = action(saveSettings);
