import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { importMappings, imports } from '@/db/schema/imports';
import { recordId } from '@/domain/fields';
import { importOptions } from '@/domain/imports';
import { enqueue } from '../jobs/enqueue';
import { defineUseCase } from '../use-case';
import { takeOwnUpload } from './find-upload';
import { kindNamed } from './kinds';
import { rememberedMapping, senderKey } from './mappings';
import { checkOptions } from './receive-file';
import { refuseValuesOverSignature } from './signed-letters';
import { forgetProgress } from './progress';

/** Reads an upload again with another sheet, columns mapped by hand, or one value for a whole column. */
export const recheckUpload = defineUseCase({
  event: 'recheck-upload',
  permission: 'upload',
  input: z.object({ id: recordId, reading: importOptions.pick({ sheet: true, mapping: true, fixed: true }) }),
  async run(context, { id, reading }) {
    const { tx, actor } = context;
    const upload = await takeOwnUpload(context, id, 'unreadable', 'previewed');
    const options = {
      ...upload.options,
      ...reading,
      mapping: { ...upload.options.mapping, ...reading.mapping },
    };
    checkOptions(kindNamed(upload.kind), options);
    if (upload.signature) refuseValuesOverSignature(options);

    const mapping = { ...(await rememberedMapping(tx, actor, upload.kind)), ...reading.mapping };
    await tx
      .insert(importMappings)
      .values({ sender: senderKey(actor), kind: upload.kind, mapping })
      .onConflictDoUpdate({ target: [importMappings.sender, importMappings.kind], set: { mapping } });
    await forgetProgress(tx, id);
    await tx.update(imports).set({ state: 'checking', options, problem: null }).where(eq(imports.id, id));
    await enqueue(tx, 'run-import', { id });
  },
});
