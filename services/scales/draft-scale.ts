import { z } from 'zod';
import { scales } from '@/db/schema/scales';
import { parseOrRefuse } from '@/domain/fields';
import { refuseField } from '@/domain/refusal';
import { parseScaleJson, scaleSchema } from '@/domain/scales';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';
import { newScale } from './stored-scales';

/** Takes a scale as JSON, from a file or from the editor, and leaves it waiting for a second person. */
export const draftScale = defineUseCase({
  event: 'draft-scale',
  permission: 'keep-registers',
  input: z.object({ json: z.string() }),
  condition: () => ({}),
  run(context, { json }) {
    const listed = [parseScaleJson(json)].flat();
    const [given] = listed;
    if (listed.length !== 1 || typeof given !== 'object' || !given) refuseField('scale', 'one-scale-needed');
    const scale = parseOrRefuse(scaleSchema, given);
    return saveRecord(context, scales, { values: { ...newScale(context, scale), state: 'waiting' } });
  },
});
