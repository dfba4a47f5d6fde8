import type { FieldProblem } from '@/domain/refusal';

export type ShownProblem = FieldProblem & { label?: string };

/** A form's problems in the order of its inputs, each under its input's label. Those with no input come last. */
export function asShown(formId: string, problems: FieldProblem[]): ShownProblem[] {
  const inputs = [...document.querySelectorAll<HTMLInputElement>('input, select, textarea')];
  const placed = problems.map((problem) => {
    const place = inputs.findIndex(({ id }) => id === formId + problem.field);
    // A label's first node is its text, and the mark of a required field follows it.
    const label = inputs[place]?.labels?.[0]?.firstChild?.nodeValue ?? undefined;
    return { place: place < 0 ? inputs.length : place, problem: { ...problem, label } };
  });
  return placed.sort((a, b) => a.place - b.place).map(({ problem }) => problem);
}
