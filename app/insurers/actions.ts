'use server';

import { endInsurer, saveInsurer } from '@/services/insurers/save-insurer';
import { saveLicence } from '@/services/insurers/save-licence';
import { action } from '../_lib/action';

export const saveInsurerAction = action(saveInsurer);
export const endInsurerAction = action(endInsurer);
export const saveLicenceAction = action(saveLicence);
