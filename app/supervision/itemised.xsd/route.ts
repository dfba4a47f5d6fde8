import { declaredPublic } from '@/app/_lib/doors';
import { itemisedSchema } from '@/services/itemised/schema';

export const dynamic = 'force-static';

export const GET = declaredPublic(
  'I.2.2 has the schema published, and it reads no register',
  () =>
    new Response(itemisedSchema(), {
      headers: {
        'Content-Type': 'application/xml',
        'Content-Disposition': 'attachment; filename=itemised.xsd',
      },
    }),
);
