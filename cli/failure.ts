import { Refusal } from '@/domain/refusal';
import type { Locale } from '@/messages/catalogue';
import { UsageError } from './command';

interface Failure {
  exitCode: 1 | 2;
  code: string;
  message: string;
  fields: { field: string; code: string; message: string }[];
}

/** Words an error for the person at the terminal. A fault's details go to the log, which scrubs them. */
export async function describeFailure(error: unknown, locale: Locale): Promise<Failure> {
  if (error instanceof UsageError) {
    return { exitCode: 2, code: 'usage', message: error.message, fields: [] };
  }
  if (!(error instanceof Refusal)) (await import('@/services/log')).logFault(error);

  const { describeProblem } = await import('@/messages');
  const problem = error instanceof Refusal ? error : { code: 'command-failed', fields: [] };
  return {
    exitCode: 1,
    code: problem.code,
    message: describeProblem(problem, locale),
    fields: problem.fields.map((each) => ({
      field: each.field,
      code: each.code,
      message: describeProblem(each, locale),
    })),
  };
}
