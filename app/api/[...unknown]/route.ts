import { declaredPublic } from '@/app/_lib/doors';
import { problemResponse } from '@/app/_lib/responses';
import { Refusal } from '@/domain/refusal';

/** A mistyped address gets a problem like any other, and not the portal's page. */
const answer = declaredPublic('it reads nothing', () =>
  problemResponse(new Refusal('not-found', 'no-such-operation'), 'en'),
);

export { answer as DELETE, answer as GET, answer as PATCH, answer as POST, answer as PUT };
