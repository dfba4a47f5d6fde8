import { and, eq, notBetween } from 'drizzle-orm';
import { stickerRanges, stickers } from '@/db/schema/stickers';
import { saving } from '@/domain/history';
import { found, refuseField } from '@/domain/refusal';
import { stickerRangeSchema } from '@/domain/stickers';
import { insurerIdOf } from '../accounts/insurer-id';
import { saveRecord } from '../history/save-record';
import { type Context, defineUseCase } from '../use-case';

type Extent = Pick<typeof stickerRanges.$inferSelect, 'insurerId' | 'first' | 'last'>;

async function keepUsedStickers(
  { tx }: Context,
  id: string,
  { insurerId, first, last }: Extent,
): Promise<void> {
  // The lock waits for any sticker that is being issued from the range.
  const [stored] = await tx.select().from(stickerRanges).where(eq(stickerRanges.id, id)).for('update');
  const changesHands = found(stored).insurerId !== insurerId;
  const [lost] = await tx
    .select({ number: stickers.number })
    .from(stickers)
    .where(and(eq(stickers.rangeId, id), changesHands ? undefined : notBetween(stickers.number, first, last)))
    .orderBy(stickers.number)
    .limit(1);
  if (!lost) return;
  const field = changesHands ? 'insurerCode' : lost.number < first ? 'first' : 'last';
  refuseField(field, 'range-loses-sticker', { number: String(lost.number) });
}

/** Hands a range over, or corrects one. */
export const saveStickerRange = defineUseCase({
  event: 'save-sticker-range',
  permission: 'keep-registers',
  input: saving(stickerRangeSchema),
  async run(context, { values: { insurerCode, ...range }, ...save }) {
    const insurerId = (await insurerIdOf(context.tx, insurerCode)) ?? refuseField('insurerCode', 'required');
    const values = { ...range, insurerId };
    if (save.replaces) await keepUsedStickers(context, save.replaces.id, values);
    return saveRecord(context, stickerRanges, { ...save, values });
  },
});
