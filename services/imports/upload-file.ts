import { z } from 'zod';
import { only } from '@/db/connection';
import { imports } from '@/db/schema/imports';
import { parseOrRefuse } from '@/domain/fields';
import { entryFileName, type ImportOptions, importOptions } from '@/domain/imports';
import { snakeCase } from '@/domain/record';
import { writeTable } from '@/formats/table/write-table';
import { enqueue } from '../jobs/enqueue';
import { type Context, defineUseCase, demand } from '../use-case';
import { kindNamed } from './kinds';
import { rememberedMapping } from './mappings';
import { incomingFile, keepReceived, type Received, receiveFile } from './receive-file';

async function openUpload(
  context: Context,
  kind: string,
  options: ImportOptions,
  received: Received,
): Promise<{ id: string }> {
  const { tx, actor, now } = context;
  const files = await keepReceived(tx, received);
  const upload = only(
    await tx
      .insert(imports)
      .values({ kind, options, ...files, state: 'checking', sender: actor, createdAt: now })
      .returning({ id: imports.id }),
  );
  await enqueue(tx, 'run-import', upload);
  context.journal.wrote(imports, upload);
  return upload;
}

export const uploadFile = defineUseCase({
  event: 'upload-file',
  permission: 'upload',
  input: z.object({ kind: z.string(), ...incomingFile, options: importOptions.prefault({}) }),
  condition: ({ kind, fileName, options }) => ({ kind, fileName, options }),
  prepare: ({ actor }, input) => receiveFile(actor, kindNamed(input.kind), input),
  async run(context, { kind, options }, received) {
    const mapping = { ...(await rememberedMapping(context.tx, context.actor, kind)), ...options.mapping };
    return openUpload(context, kind, { ...options, mapping }, received);
  },
});

/** One change, typed into a form. It becomes a file of one row, and takes the same road as any other. */
export const enterRow = defineUseCase({
  event: 'enter-row',
  permission: 'upload',
  input: z.object({
    kind: z.string(),
    values: z.record(z.string(), z.union([z.string(), z.boolean()]).nullable()),
  }),
  async prepare({ actor }, { kind: name, values }) {
    const kind = kindNamed(name);
    demand(actor, kind.upload);
    // A field left empty is left out, so that it keeps its stored value.
    const filled = Object.entries(parseOrRefuse(kind.schema, values)).filter(([, value]) => value !== null);
    const columns = filled.map(([field]) => ({ name: snakeCase(field), type: 'text' as const }));
    const row = filled.map(([, value]) => (value instanceof Date ? value.toISOString() : String(value)));
    const content = writeTable('csv', columns, [[row]]);
    return receiveFile(actor, kind, {
      fileName: entryFileName(name),
      content,
      options: importOptions.parse({}),
    });
  },
  run: (context, { kind }, received) => openUpload(context, kind, importOptions.parse({}), received),
});
