import { z } from 'zod';
import { allCountries, memberStates, normaliseCountry } from './countries';
import { type IdType, idTypes, isValidNumber, type Numbering } from './identifiers';
import { foldPlate, foldVin } from './plates';
import { excerpt, type FieldProblem, type ProblemParams, Refusal } from './refusal';
import { type Day, isDay, readInstant, toIsoOrder } from './time';

// zod probes for `eval`, which the content security policy reports as a violation.
if (typeof window !== 'undefined') z.config({ jitless: true });

type Row = Readonly<Record<string, unknown>>;

/** Codes whose labels are under `codes.<list>` in the messages. */
interface CodeList {
  list: string;
  values: readonly string[];
}

/** What a field holds. Forms pick their input by it, files their column type, and pages their format. */
export type FieldKind =
  | { type: 'text'; input?: 'multiline' | 'email' | 'tel' | 'url' | 'password'; max?: number }
  | { type: 'identifier'; numbering?: (row: Row) => Numbering | undefined; max?: number; suggests?: CodeList }
  | { type: 'settlement' }
  | { type: 'date' | 'time' | 'flag' }
  | { type: 'integer'; min?: number; max?: number }
  | { type: 'amount'; currencyField?: string }
  | { type: 'country'; values: readonly string[] }
  | { type: 'choice'; list: string; values: readonly string[]; synonyms?: Partial<Record<string, string[]>> };

/** A zod schema that also describes itself, so that one definition serves the form, the file and the API. */
export type Field<Out = unknown, In = unknown> = z.ZodType<Out, In> & {
  kind: FieldKind;
  required: boolean;
  /** What the schema makes of a text, without zod's bookkeeping. */
  read?(text: string): unknown;
};

type RequiredField<Out, In = string> = Field<Out, In> & {
  /** The same field, where blank, null and absent all read as null. */
  orEmpty(): z.ZodPipe<z.ZodOptional<z.ZodNullable<z.ZodType<In, In>>>, z.ZodTransform<Out | null>> &
    Pick<Field, 'kind' | 'required'>;
};

export type Fields = Record<string, Field>;

/** What a field's reader returns in place of a value. */
export class Invalid {
  constructor(
    readonly code: string,
    readonly params?: ProblemParams,
  ) {}
}

function defineField<In, Out>(
  kind: FieldKind,
  input: z.ZodType<In, In>,
  read: (text: string) => Out | Invalid,
): RequiredField<Out, In> {
  const reader =
    <Blank>(blank: Blank | Invalid) =>
    (typed: string): Out | Blank | Invalid => {
      const text = typed.trim();
      return text === '' ? blank : UNSTORABLE.test(text) ? new Invalid('bad-character') : read(text);
    };
  const [required, optional] = [reader<never>(new Invalid('required')), reader(null)];
  return Object.assign(input.transform(withIssues(required)), {
    kind,
    required: true,
    read: required,
    orEmpty: () =>
      Object.assign(input.nullish().transform(withIssues(optional)), {
        kind,
        required: false,
        read: optional,
      }),
  });
}

function withIssues<Out>(
  read: (text: string) => Out | Invalid,
): (value: unknown, context: z.RefinementCtx) => Out {
  return (value, context) => {
    const result = read(String(value ?? ''));
    if (!(result instanceof Invalid)) return result;
    context.addIssue({ code: 'custom', message: result.code, params: result.params });
    return z.NEVER;
  };
}

/** Control characters and halves of surrogate pairs, which PostgreSQL or XML cannot hold. */
const UNSTORABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\p{Surrogate}]/u;

export function field<Out>(kind: FieldKind, read: (text: string) => Out | Invalid): RequiredField<Out> {
  return defineField(kind, z.string(), read);
}

function withinLength(value: string, max: number): string | Invalid {
  // What is left of Cyrillic that was saved in a Western code page.
  if (value.includes('???') && !/\p{L}/u.test(value)) return new Invalid('letters-lost');
  return value.length > max ? new Invalid('too-long', { max }) : value;
}

export const text = (max = 200): RequiredField<string> =>
  field({ type: 'text', max }, (value) => withinLength(value.replace(/\s{2,}|[^\S ]/g, ' '), max));

export const paragraph = (max = 2000): RequiredField<string> =>
  field({ type: 'text', input: 'multiline', max }, (value) =>
    withinLength(value.replace(/\r\n?/g, '\n'), max),
  );

/** A number or code that is text whatever it looks like. */
export const reference = (max = 50): RequiredField<string> =>
  field({ type: 'identifier', max }, (value) => withinLength(value, max));

export const email = field({ type: 'text', input: 'email' }, (value) =>
  value.length <= 254 && z.regexes.unicodeEmail.test(value) && /@.+\../.test(value)
    ? value.toLowerCase()
    : new Invalid('bad-email'),
);

export const phone = field({ type: 'text', input: 'tel' }, (value) =>
  /\d.*\d.*\d/.test(value.slice(0, 100)) ? withinLength(value, 100) : new Invalid('bad-phone'),
);

/** Only http and https, since the value becomes a link. */
export const website = field({ type: 'text', input: 'url' }, (value) => {
  const address = /^https?:\/\//i.test(value) ? value : `https://${value}`;
  if (address.length > 300) return new Invalid('too-long', { max: 300 });
  const isWeb = /^https?:\/\/[^\s/@]+\.[^\s/@]+(\/\S*)?$/i.test(address) && URL.canParse(address);
  return isWeb ? address : new Invalid('bad-website');
});

export const day = field<Day>({ type: 'date' }, (value) => {
  const iso = value[4] === '-' ? value : toIsoOrder(value);
  return isDay(iso) ? iso : new Invalid('bad-date');
});

/** `dateAlone` says what a date without a time means: an end of cover runs through its day. */
export const instant = (dateAlone: 'start' | 'end' = 'start'): RequiredField<Date> =>
  field({ type: 'time' }, (value) => readInstant(value, dateAlone) ?? new Invalid('bad-time'));

export const integer = (min: number, max: number): RequiredField<number, string | number> =>
  defineField({ type: 'integer', min, max }, z.union([z.number(), z.string()]), (value) => {
    const number = /^-?\d+$/.test(value) ? Number(value) : NaN;
    return number >= min && number <= max ? number : new Invalid('out-of-range', { min, max });
  });

export const flag = defineField({ type: 'flag' }, z.union([z.boolean(), z.string()]), (value) =>
  value === 'true' || value === 'false' ? value === 'true' : new Invalid('bad-flag'),
);

/** An exact decimal, as text with two places. */
export const amount = (currencyField?: string): RequiredField<string> =>
  field({ type: 'amount', currencyField }, (value) => {
    const ungrouped = value.replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, '');
    const [, sign, whole, cents = ''] = /^([+-]?)0*(\d{1,12})(?:[.,](\d{1,2})0*)?$/.exec(ungrouped) ?? [];
    if (!whole) return new Invalid('bad-amount');
    const size = `${whole}.${cents.padEnd(2, '0')}`;
    return sign === '-' && size !== '0.00' ? `-${size}` : size;
  });

/** One of a fixed list, whose labels are under `codes.<list>` in the messages. Files may use synonyms. */
export const choice = <const T extends string>(
  list: string,
  values: readonly T[],
  synonyms?: Partial<Record<T, string[]>>,
): RequiredField<T, string | number> =>
  defineField(
    { type: 'choice', list, values, synonyms },
    z.union([z.string(), z.number()]),
    (value) =>
      values.find((code) => code === value) ?? new Invalid('not-in-list', { values: values.join(', ') }),
  );

export const memberState = field({ type: 'country', values: memberStates }, (value) => {
  const code = normaliseCountry(value);
  return memberStates.includes(code) ? code : new Invalid('not-a-member-state');
});

export const country = field({ type: 'country', values: allCountries }, (value) => {
  const code = normaliseCountry(value);
  return allCountries.includes(code) ? code : new Invalid('bad-country');
});

function withoutSpaces(value: string): string {
  return value.replace(/\s/g, '');
}

function readNumber(numbering: Numbering, value: string): string | Invalid {
  const digits = withoutSpaces(value);
  return isValidNumber(numbering, digits) ? digits : new Invalid(`bad-${numbering}`);
}

export const numbered = (numbering: Numbering): RequiredField<string> =>
  field({ type: 'identifier', numbering: () => numbering }, (value) => readNumber(numbering, value));

/** A code of the settlement list, EKATTE (Annex 2, part 4). */
export const settlement = field({ type: 'settlement' }, (value) => readNumber('settlement-code', value));

/** An identifier whose numbering depends on another field. `record` checks it once both are read. */
export const dependentId = (numbering: (row: Row) => Numbering | undefined): RequiredField<string> =>
  field({ type: 'identifier', numbering }, (value) => withinLength(withoutSpaces(value).toUpperCase(), 50));

// Annex 1 numbers the three types.
export const idType = choice('idType', idTypes, {
  egn: ['1'],
  lnch: ['2'],
  eik: ['3', 'БУЛСТАТ', 'BULSTAT'],
});

/** An EGN, LNCh or EIK. Its type is never guessed: it stands in the field `typeField`. */
export const personId = (typeField: string): RequiredField<string> =>
  dependentId((row): IdType | undefined => idTypes.find((type) => type === row[typeField]));

export const plate = field({ type: 'identifier' }, (value) => {
  const folded = foldPlate(value);
  return /^[\p{L}\d]{1,15}$/u.test(folded) ? folded : new Invalid('bad-plate');
});

export const vin = field({ type: 'identifier' }, (value) => {
  const folded = foldVin(value);
  return /^[A-Z\d]{1,25}$/.test(folded) ? folded : new Invalid('bad-vin');
});

/** The opaque id of a record. */
export const recordId = z.uuid();

/** Words zod's issues as problems. Parse with `reportInput`, so that absent and mistyped can be told apart. */
export function fieldProblems(issues: readonly z.core.$ZodIssue[]): FieldProblem[] {
  return issues.flatMap((issue): FieldProblem[] => {
    const path = issue.path.map((key) => excerpt(String(key)));
    const at = path.join('.');
    if (issue.code === 'custom') return [{ field: at, code: issue.message, params: issue.params }];
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({ field: [...path, excerpt(key)].join('.'), code: 'unknown-field' }));
    }
    if (issue.input === undefined || issue.input === null) return [{ field: at, code: 'required' }];
    const wantsText = issue.code === 'invalid_type' && issue.expected === 'string';
    return [{ field: at, code: wantsText ? 'must-be-text' : 'bad-value' }];
  });
}

/** For a schema that is chosen only once the rest of the input is known. */
export function parseOrRefuse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw new Refusal('invalid', 'invalid', {}, fieldProblems(parsed.error.issues));
}
