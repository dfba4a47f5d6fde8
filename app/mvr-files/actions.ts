'use server';

import { acknowledgeMvrFile } from '@/services/uninsured/mvr-files';
import { action } from '../_lib/action';

export const acknowledgeFileAction = action(acknowledgeMvrFile);
