import { downloadCertificate } from '@/services/claims-history/download-certificate';
import { formBody } from '../../_lib/requests';
import { downloadResponse } from '../../_lib/responses';
import { screenRoute } from '../../_lib/route';

export const POST = screenRoute(downloadCertificate, { input: formBody, respond: downloadResponse });
