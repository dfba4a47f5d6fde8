'use server';

import { saveStickerRange } from '@/services/stickers/save-range';
import { action } from '../_lib/action';

export const saveStickerRangeAction = action(saveStickerRange);
