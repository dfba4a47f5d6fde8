import { Readable } from 'node:stream';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { scales } from '@/db/schema/scales';
import { recordId } from '@/domain/fields';
import { listFields } from '@/domain/listing';
import { found } from '@/domain/refusal';
import { mediaTypes } from '@/formats/table/write-table';
import type { Download } from '../files/download';
import { asOf } from '../history/as-of';
import { defineUseCase } from '../use-case';
import { asScale, isApproved } from './stored-scales';

function jsonDownload(name: string, value: unknown): Download {
  const content = Readable.from([Buffer.from(`${JSON.stringify(value, null, 2)}\n`)]);
  return { fileName: `${name}.json`, mediaType: mediaTypes.json, content };
}

/** The approved scales, as the list that `importScale` reads back. A draft would take effect there, so none is in it. */
export const exportScales = defineUseCase({
  event: 'export-scales',
  permission: 'read-registers',
  input: z.object({ asOf: listFields.asOf }),
  async run({ tx, journal, today }, input): Promise<Download> {
    const stored = await asOf(tx, input.asOf, [scales])
      .select()
      .from(scales)
      .where(isApproved)
      .orderBy(scales.validFrom);
    journal.gave(scales, stored, ['name', 'validFrom', 'rules']);
    return jsonDownload(`scales-${today}`, stored.map(asScale));
  },
});

export const downloadScale = defineUseCase({
  event: 'download-scale',
  permission: 'read-registers',
  input: z.object({ id: recordId }),
  async run({ tx, journal }, { id }): Promise<Download> {
    const stored = await tx.select().from(scales).where(eq(scales.id, id));
    journal.gave(scales, stored, ['name', 'validFrom', 'rules']);
    const scale = asScale(found(stored[0]));
    return jsonDownload(`scale-${scale.validFrom}`, scale);
  },
});
