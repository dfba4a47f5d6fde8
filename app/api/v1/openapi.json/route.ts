import { declaredPublic } from '@/app/_lib/doors';
import { openApiDocument } from '@/app/_openapi/document';

export const dynamic = 'force-static';

export const GET = declaredPublic('it describes the API, and reads no register', () =>
  Response.json(openApiDocument('en')),
);
