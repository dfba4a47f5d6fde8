import { fileBody } from '@/app/_lib/requests';
import { apiRoute } from '@/app/_lib/route';
import { uploadFile } from '@/services/imports/upload-file';

export const POST = apiRoute(uploadFile, {
  input: (incoming) => fileBody(incoming, true),
  respond: ({ id }) =>
    Response.json({ id, state: 'checking' }, { status: 202, headers: { Location: `/api/v1/uploads/${id}` } }),
});
