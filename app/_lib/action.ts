import type { FormAction } from '@/components/form/public-lookup';
import { type Outcome, refused } from '@/domain/refusal';
import { refusalOrFault } from '@/services/unavailable';
import type { UseCase } from '@/services/use-case';
import { screenCaller } from './caller';
import { guardedBy } from './doors';

/** Turns a use case into a server action. */
export function action<Input, Result>(
  useCase: UseCase<Input, Result>,
): (input: Input) => Promise<Outcome<Result>> {
  return guardedBy(useCase.event, async (input: Input): Promise<Outcome<Result>> => {
    try {
      return { ok: true, value: await useCase(await screenCaller(), input) };
    } catch (error) {
      const refusal = refusalOrFault(error);
      if (!refusal) return refused('fault');
      return { ok: false, problem: { code: refusal.code, params: refusal.params }, fields: refusal.fields };
    }
  });
}

/** Turns a use case into the action of a plain form, which works without JavaScript. */
export function formAction<Name extends string, Result>(
  useCase: UseCase<Record<NoInfer<Name>, string>, Result>,
  names: readonly Name[],
): FormAction<Name, Result> {
  return guardedBy(useCase.event, async (_, form) => {
    const entries = names.map((name) => [name, String(form.get(name) ?? '')]);
    const typed = Object.fromEntries(entries) as Record<Name, string>;
    return { typed, outcome: await action(useCase)(typed) };
  });
}
