'use server';

import { checkCertificate } from '@/services/claims-history/check-certificate';
import { issueCertificate } from '@/services/claims-history/issue-certificate';
import { formAction } from '../_lib/action';

export const issueCertificateAction = formAction(issueCertificate, ['idType', 'id', 'plate', 'policyNumber']);
export const checkCertificateAction = formAction(checkCertificate, ['certificateCode']);
