import { z } from 'zod';
import * as f from '@/domain/fields';
import { authorities } from '@/domain/injured';
import { purposeForm } from '@/domain/policy-requests';
import { found } from '@/domain/refusal';
import { defineUseCase } from '../use-case';
import { giveAnswerLetter } from './answer-letter';
import { giveInquiryLetter } from './inquiry-letter';
import { inquiriesOf, readRequest } from './take-case';

/** A letter of a case, for the registrar to print. */
export const downloadLetter = defineUseCase({
  event: 'download-injured-letter',
  permission: 'answer-injured',
  input: purposeForm.safeExtend({ id: f.recordId, addressee: z.enum(['applicant', ...authorities]) }),
  async run(context, { id, addressee }) {
    const request = await readRequest(context.tx, id);
    if (addressee === 'applicant') return giveAnswerLetter(context, request);
    const inquiries = await inquiriesOf(context.tx, id);
    return giveInquiryLetter(
      context,
      request,
      found(inquiries.find(({ authority }) => authority === addressee)),
    );
  },
});
