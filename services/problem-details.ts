import type { Refusal } from '@/domain/refusal';
import { describeProblem } from '@/messages';
import type { Locale } from '@/messages/catalogue';

interface ProblemDetails {
  type: string;
  title: string;
  status: number;
  code: string;
  params?: Refusal['params'];
  errors: { field: string; code: string; message: string }[];
}

/** The API answers in English unless Bulgarian is asked for first. */
export function apiLocale(acceptLanguage: string | null | undefined): Locale {
  return /^bg\b/i.test(acceptLanguage ?? '') ? 'bg' : 'en';
}

/** RFC 9457, with a stable `code` and one item for each bad field. Without a refusal, it is a fault. */
export function problemDetails(refusal: Refusal | undefined, status: number, locale: Locale): ProblemDetails {
  const problem = refusal ?? { code: 'fault' };
  return {
    type: `urn:guarantee-fund:problem:${problem.code}`,
    title: describeProblem(problem, locale),
    status,
    code: problem.code,
    params: refusal?.params,
    errors:
      refusal?.fields.map((item) => ({
        field: item.field,
        code: item.code,
        message: describeProblem(item, locale),
      })) ?? [],
  };
}
