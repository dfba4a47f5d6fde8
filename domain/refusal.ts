export type ProblemParams = Record<string, string | number>;

/** A stable code that `messages/` words in either language, with the values that its text names. */
export interface Problem {
  code: string;
  params?: ProblemParams;
}

export interface FieldProblem extends Problem {
  field: string;
}

export type RefusalKind =
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'too-large'
  | 'invalid'
  | 'rate-limited'
  | 'unavailable';

/** An expected "no", which every door shows to its caller. Any other error is a fault. */
export class Refusal extends Error implements Problem {
  override readonly name = 'Refusal';

  constructor(
    readonly kind: RefusalKind,
    readonly code: string = kind,
    readonly params: ProblemParams = {},
    readonly fields: FieldProblem[] = [],
  ) {
    super(code);
  }
}

const SHOWN_CHARACTERS = 80;

/** As much of a sender's text as a message or a sample shows, in characters that the database can hold. */
export function excerpt(text: string): string {
  const cut = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
  return cut.replaceAll('\0', '␀').toWellFormed();
}

/** Refuses the value of one field. */
export function refuseField(field: string, code: string, params?: ProblemParams): never {
  throw new Refusal('invalid', 'invalid', {}, [{ field, code, params }]);
}

/** A record that is absent and one that is out of the caller's scope get the same answer. */
export function found<T>(record: T | undefined): T {
  if (record === undefined) throw new Refusal('not-found');
  return record;
}

/** What a server action gives the browser. Thrown errors would reach it with their details stripped. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; problem: Problem; fields: FieldProblem[] };

export function refused(code: string, params?: ProblemParams): Outcome<never> {
  return { ok: false, problem: { code, params }, fields: [] };
}

/** Gathers the faults of a request, so that its sender hears of them all at once. */
export class Findings {
  constructor(
    private readonly path = '',
    private readonly all: FieldProblem[] = [],
  ) {}

  /** The same list, for the fields inside one field. */
  within(field: string | number): Findings {
    return new Findings(`${this.path}${field}.`, this.all);
  }

  add(field: string, code: string, params?: ProblemParams): void {
    const full = this.path + field;
    if (!this.all.some((known) => known.field === full)) this.all.push({ field: full, code, params });
  }

  refuseIfAny(): void {
    if (this.all.length > 0) throw new Refusal('invalid', 'invalid', {}, this.all);
  }
}
