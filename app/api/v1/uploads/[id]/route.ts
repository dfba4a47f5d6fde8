import { apiRoute } from '@/app/_lib/route';
import { readUploadReport } from '@/services/imports/read-uploads';
import { wordReport } from '@/services/imports/report';

export const GET = apiRoute(readUploadReport, {
  respond: ({ report, ...upload }, { locale }) => Response.json({ ...upload, ...wordReport(report, locale) }),
});
