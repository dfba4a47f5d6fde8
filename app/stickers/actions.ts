'use server';

import { saveStickerRange } from '@/services/sticker-ranges/save-range';
import { action } from '../_lib/action';

export const saveStickerRangeAction = action(saveStickerRange);
