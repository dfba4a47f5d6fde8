import { IntlError, IntlErrorCode, useLocale, useMessages, useTranslations } from 'next-intl';
import type { Field } from '@/domain/fields';
import type { ProblemParams } from '@/domain/refusal';

export interface Option {
  value: string;
  label: string;
}

export interface Wording {
  field(name: string): string;
  code(list: string, code: string): string;
  country(code: string): string;
  /** MVR's categories are an open list, so one that has no words stays as MVR wrote it. */
  offence(category: string): string;
  problem(problem: { code: string; params?: ProblemParams | null }): string;
  /** What a field's picker offers, if it has one. */
  options(field: Field): Option[] | undefined;
}

/** Shows the name itself, and reports it as next-intl reports a missing text. The browser tests fail on either. */
function unworded(name: string, list: string): string {
  console.error(new IntlError(IntlErrorCode.MISSING_MESSAGE, `${list}.${name}`));
  return name;
}

/** Words what is known only at run time. A page's fixed text comes from `useTranslations`. */
export function useWording(): Wording {
  const locale = useLocale();
  const messages = useMessages();
  const problems = useTranslations('problems') as unknown as (code: string, params: ProblemParams) => string;
  const fields: Record<string, string> = messages.fields;
  const codes: Record<string, Record<string, string>> = messages.codes;

  const wording: Wording = {
    field: (name) => fields[name] ?? unworded(name, 'fields'),
    code: (list, code) => codes[list]?.[code] ?? unworded(code, list),
    country: (code) => wording.code('country', code),
    offence: (category) =>
      new Map(Object.entries(codes.offenceCategory ?? {})).get(category.toLowerCase()) ?? category,
    // A visitor's page carries only the problems of the public's subjects.
    problem: ({ code, params }) =>
      problems(Object.hasOwn(messages.problems, code) ? code : 'fault', params ?? {}),
    options({ kind }) {
      if (kind.type === 'choice')
        return kind.values.map((value) => ({ value, label: wording.code(kind.list, value) }));
      if (kind.type !== 'country') return undefined;
      const countries = kind.values.map((value) => ({ value, label: wording.country(value) }));
      return countries.sort((a, b) => a.label.localeCompare(b.label, locale));
    },
  };
  return wording;
}
