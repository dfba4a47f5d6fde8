import { fileBody } from '@/app/_lib/requests';
import { screenRoute } from '@/app/_lib/route';
import { uploadFile } from '@/services/imports/upload-file';

export const POST = screenRoute(uploadFile, { input: (incoming) => fileBody(incoming, false) });
