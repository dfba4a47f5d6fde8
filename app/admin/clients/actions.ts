'use server';

import { action } from '@/app/_lib/action';
import { saveCertification } from '@/services/clients/certifications';
import { issueKey } from '@/services/clients/issue-key';
import { revokeKey } from '@/services/clients/revoke-key';
import { rotateKey } from '@/services/clients/rotate-key';

export const issueKeyAction = action(issueKey);
export const revokeKeyAction = action(revokeKey);
export const rotateKeyAction = action(rotateKey);
export const saveCertificationAction = action(saveCertification);
