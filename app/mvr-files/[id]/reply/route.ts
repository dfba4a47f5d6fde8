import { fileBody } from '@/app/_lib/requests';
import { screenRoute } from '@/app/_lib/route';
import { deliverReply } from '@/services/uninsured/deliver-reply';

export const POST = screenRoute(deliverReply, {
  input: async (incoming) => ({ ...(await fileBody(incoming, false)), ...incoming.path }),
});
