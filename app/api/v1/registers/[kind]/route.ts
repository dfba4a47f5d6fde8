import { z } from 'zod';
import { endpoint, pageSchema } from '@/app/_lib/endpoint';
import { type Register } from '@/services/imports/import-kind';
import { readRegister } from '@/services/imports/read-register';
import { registers } from '@/services/imports/registers';

/** A stored record may lack what a new file must give, so any field may be null. */
function rowOf({ name, schema }: Register): z.ZodType {
  const fields = Object.entries(schema.shape).map(
    ([field, { kind }]) => [field, Object.assign(z.unknown(), { kind, required: false })] as const,
  );
  return z.object({ ...Object.fromEntries(fields), id: z.uuid(), version: z.int() }).meta({ title: name });
}

export const GET = endpoint(readRegister, {
  summary: 'Read a register',
  description:
    'Art. 30 and 31. The fields are the columns of that kind of file, in camel case. An insurer gets only its own ' +
    'records. A register with personal data needs `X-Purpose`. A record of several rows, such as a policy with two ' +
    'owners, repeats its `id` and is never split between pages, so a page may be longer than `limit`.',
  from: 'query',
  parameters: z.object({
    ...(readRegister.input as z.ZodObject).shape,
    kind: z.enum(registers.map(({ name }) => name)),
  }),
  response: pageSchema(z.union(registers.map(rowOf))),
  example: { limit: 500 },
});
