'use server';

import { readUploadProgress } from '@/services/imports/read-uploads';
import { recheckUpload } from '@/services/imports/recheck-upload';
import { approveUpload, returnUpload } from '@/services/imports/review-upload';
import { discardUpload, submitUpload } from '@/services/imports/submit-upload';
import { enterRow } from '@/services/imports/upload-file';
import { action } from '../_lib/action';

export const enterRowAction = action(enterRow);
export const readProgressAction = action(readUploadProgress);
export const recheckAction = action(recheckUpload);
export const submitAction = action(submitUpload);
export const discardAction = action(discardUpload);
export const approveAction = action(approveUpload);
export const returnAction = action(returnUpload);
