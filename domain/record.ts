import { z } from 'zod';
import { type Fields, Invalid } from './fields';
import { isValidNumber } from './identifiers';
import type { FieldProblem } from './refusal';

type Values<F extends Fields> = z.output<z.ZodObject<F>>;

/** A rule across fields. It sees only the fields that were read well, so all errors come at once. */
export type Rule<F extends Fields> = (
  values: Partial<Values<F>>,
) => FieldProblem | false | null | undefined | '';

/** Any object of fields, as forms, files and pages take it. */
export type RecordSchema = z.ZodObject<Fields>;

const rulesOf = new WeakMap<object, Rule<Fields>[]>();

/** An object of fields with the rules that tie them together. */
export function record<F extends Fields>(fields: F, ...rules: Rule<NoInfer<F>>[]): z.ZodObject<F> {
  const allRules = [...identifierRules(fields), ...rules];
  const check = (values: Values<F>, context: z.RefinementCtx): void => {
    const failed = context.issues.map((issue) => issue.path?.[0]);
    const readWell = failed.length === 0 ? values : omit(values, failed);
    for (const rule of allRules) {
      const problem = rule(readWell as Partial<Values<F>>);
      if (!problem || failed.includes(problem.field)) continue;
      context.addIssue({
        code: 'custom',
        path: [problem.field],
        message: problem.code,
        params: problem.params,
      });
    }
  };
  const schema = z
    .object(fields)
    .superRefine(check, { when: ({ value }) => typeof value === 'object' && value !== null });
  rulesOf.set(schema, allRules as Rule<Fields>[]);
  return schema;
}

/**
 * Reads a record of texts, in the order of the fields, with the schema's own readers and rules, at a fraction of the cost
 * of zod. It gives nothing for a faulty record, or for a schema that `record` did not make: `safeParse` those.
 */
export function quickReader(schema: RecordSchema): (texts: string[]) => Values<Fields> | undefined {
  const rules = rulesOf.get(schema);
  const fields = Object.entries(schema.shape).map(([name, { read }]) => ({ name, read }));
  const blank = Object.fromEntries(fields.map(({ name }): [string, unknown] => [name, null]));
  return (texts) => {
    const values = { ...blank };
    const isRead = fields.every(
      ({ name, read }, index) => read && !((values[name] = read(texts[index] ?? '')) instanceof Invalid),
    );
    return isRead && rules?.every((rule) => !rule(values)) ? values : undefined;
  };
}

/** For the API, where a misspelt field must not pass for an absent one. */
export function strictRecord<F extends Fields>(
  fields: F,
  ...rules: Rule<NoInfer<F>>[]
): z.ZodObject<F, z.core.$strict> {
  return record(fields, ...rules).strict();
}

function omit(values: object, names: unknown[]): object {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));
}

function identifierRules<F extends Fields>(fields: F): Rule<F>[] {
  return Object.entries(fields).flatMap(([name, { kind }]): Rule<F>[] => {
    const numberingOf = kind.type === 'identifier' ? kind.numbering : undefined;
    if (!numberingOf) return [];
    return [
      (values: Record<string, unknown>) => {
        const value = values[name];
        const numbering = numberingOf(values);
        const isBad = typeof value === 'string' && numbering && !isValidNumber(numbering, value);
        return isBad && { field: name, code: `bad-${numbering}` };
      },
    ];
  });
}

/** The day or time in `end` may not come before the one in `start`. */
export function inOrder(
  start: string,
  end: string,
): (values: Record<string, unknown>) => FieldProblem | false {
  return (values) => {
    const [first, last] = [values[start], values[end]];
    return !!first && !!last && last < first && { field: end, code: 'ends-before-start' };
  };
}

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

export function camelCase(name: string): string {
  return name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}
