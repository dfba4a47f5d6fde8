'use server';

import type { Outcome } from '@/domain/refusal';
import { type ClassAnswer, explainClass, lookUpClass } from '@/services/bonus-malus/look-up-class';
import type { UseCase } from '@/services/use-case';
import { action } from '../_lib/action';
import { guardedBy } from '../_lib/doors';

const FIELDS = ['idType', 'id', 'plate', 'policyNumber', 'purpose'] as const;

export type Typed = Record<(typeof FIELDS)[number], string>;

/** What was typed comes back with the answer, since without JavaScript the form is drawn anew. */
type LookupState = { typed: Typed; outcome: Outcome<ClassAnswer> } | null;

export type LookupAction = (previous: LookupState, form: FormData) => Promise<LookupState>;

function formAction(useCase: UseCase<Typed, ClassAnswer>): LookupAction {
  return guardedBy(useCase.event, async (_, form) => {
    const typed = Object.fromEntries(FIELDS.map((name) => [name, String(form.get(name) ?? '')])) as Typed;
    return { typed, outcome: await action(useCase)(typed) };
  });
}

export const lookUpClassAction = formAction(lookUpClass);
export const explainClassAction = formAction(explainClass);
