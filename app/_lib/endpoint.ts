import type { z } from 'zod';
import type { UseCase } from '@/services/use-case';
import { jsonBody } from './requests';
import { apiRoute } from './route';

export interface EndpointSpec {
  /** One line for the reference page. */
  summary: string;
  /** The rules that a developer must know, as plain text. */
  description?: string;
  /** Where the input comes from, beside the path's parameters. */
  from: 'body' | 'query';
  status?: 200 | 201;
  /** The answer, as JSON has it. */
  response: z.ZodType;
  example?: object;
}

/** A documented route of the API. Its input is the use case's, and its answer is the use case's result. */
export function endpoint<Input, Result>(
  useCase: UseCase<Input, Result>,
  spec: EndpointSpec,
): ReturnType<typeof apiRoute> {
  return apiRoute(useCase, {
    async input(incoming) {
      const purpose = incoming.request.headers.get('x-purpose');
      if (spec.from === 'query')
        return { ...incoming.params, purpose: new URLSearchParams(`p=${purpose ?? ''}`).get('p') };
      const { id } = incoming.params;
      return { ...((await jsonBody(incoming)) as object), ...(id && { id }) };
    },
    respond: (result) => Response.json(result ?? {}, { status: spec.status }),
  });
}
