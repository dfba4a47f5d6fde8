'use server';

import type { FormAction } from '@/components/form/public-lookup';
import { coverKeys } from '@/domain/cover-keys';
import type { FieldProblem } from '@/domain/refusal';
import { checkCover, type CoverAnswer } from '@/services/cover/check-cover';
import { action } from '../_lib/action';
import { guardedBy } from '../_lib/doors';

/** One input stands for all three keys here, so the only way to give none of them is to leave it empty. */
function onInput(problem: FieldProblem): FieldProblem {
  if (problem.field === 'at') return problem;
  return { ...problem, field: 'number', code: problem.code === 'one-key-needed' ? 'required' : problem.code };
}

export const checkCoverAction: FormAction<'by' | 'number' | 'at', CoverAnswer> = guardedBy(
  checkCover.event,
  async (_: unknown, form: FormData) => {
    const by = coverKeys.find((key) => key === form.get('by')) ?? 'plate';
    const [number, at] = [String(form.get('number') ?? ''), String(form.get('at') ?? '')];
    const outcome = await action(checkCover)({ [by]: number, at });
    return {
      typed: { by, number, at },
      outcome: outcome.ok ? outcome : { ...outcome, fields: outcome.fields.map(onInput) },
    };
  },
);
