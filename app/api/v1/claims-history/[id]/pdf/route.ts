import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { downloadResponse } from '@/app/_lib/responses';
import { fetchCertificate } from '@/services/claims-history/download-certificate';

export const GET = endpoint(fetchCertificate, {
  summary: 'Download a claims-history certificate',
  description:
    'The answer is the PDF, in Bulgarian and English. An insurer gets only those that it asked for.',
  from: 'query',
  mediaType: 'application/pdf',
  response: z.string(),
  respond: downloadResponse,
});
