import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import type { OpenApiDocument } from '@/app/_openapi/document';

interface Answer {
  status: number;
  headers: Record<string, string>;
  body: unknown;
}

/** Lists the ways in which an answer departs from the document. */
export type Contract = (method: string, path: string, answer: Answer) => string[];

function pointer(...steps: string[]): string {
  return `api#/${steps.map((step) => encodeURIComponent(step.replaceAll('/', '~1'))).join('/')}`;
}

export function contractOf(document: OpenApiDocument): Contract {
  const ajv = addFormats(new Ajv2020({ strict: false, allErrors: true })).addSchema(document, 'api');
  return (method, path, { status, headers, body }) => {
    // As in OpenAPI, a concrete path wins over a template that also matches.
    const template =
      path in document.paths
        ? path
        : Object.keys(document.paths).find((known) =>
            new RegExp(`^${known.replace(/\{\w+\}/g, '[^/]+')}$`).test(path),
          );
    const responses = document.paths[template ?? '']?.[method]?.responses ?? {};
    const response = responses[status] ?? responses[`${String(status)[0]}XX`];
    if (!template || !response) return [`${method} ${path} has no answer ${status}`];

    const mediaType = headers['content-type']?.split(';')[0] ?? '';
    const place = response.$ref?.split('/').slice(1) ?? [
      'paths',
      template,
      method,
      'responses',
      String(status),
    ];
    const validate = ajv.getSchema(pointer(...place, 'content', mediaType, 'schema'));
    if (!validate) return [`${method} ${path} has no answer of the type ${mediaType}`];
    if (validate(body)) return [];
    return validate.errors!.map(
      ({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`,
    );
  };
}
