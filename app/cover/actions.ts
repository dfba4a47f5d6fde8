'use server';

import { type CoverKey, coverKeys } from '@/domain/cover-keys';
import type { Outcome } from '@/domain/refusal';
import { checkCover, type CoverAnswer } from '@/services/cover/check-cover';
import { action } from '../_lib/action';
import { guardedBy } from '../_lib/doors';

export interface Typed {
  by: CoverKey;
  number: string;
  at: string;
}

/** What was typed comes back with the answer, since without JavaScript the form is drawn anew. */
type CheckState = { typed: Typed; outcome: Outcome<CoverAnswer> } | null;

export const checkCoverAction = guardedBy(
  checkCover.event,
  async (_: CheckState, form: FormData): Promise<CheckState> => {
    const by = coverKeys.find((key) => key === form.get('by')) ?? 'plate';
    const [number, at] = [String(form.get('number') ?? ''), String(form.get('at') ?? '')];
    return { typed: { by, number, at }, outcome: await action(checkCover)({ [by]: number, at }) };
  },
);
