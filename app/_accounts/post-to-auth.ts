import { type Outcome, type Problem, refused } from '@/domain/refusal';

type Answer = Partial<Problem> & { csrfToken?: string; url?: string };

async function ask(path: string, fields?: Record<string, string>): Promise<Answer> {
  const post = fields && { method: 'POST', body: new URLSearchParams(fields) };
  return (await (await fetch(`/api/auth/${path}`, post)).json()) as Answer;
}

/** Calls next-auth's REST API. Its own client takes a refused CSRF token for success, and cannot report a 503. */
export async function postToAuth(
  path: 'callback/credentials' | 'signout',
  fields: Record<string, string> = {},
): Promise<Outcome<null>> {
  const first = await ask('csrf');
  if (!first.csrfToken) return refused(first.code ?? 'no-answer', first.params);
  const answer = await ask(path, { ...fields, csrfToken: first.csrfToken, json: 'true' });
  if (!answer.url) return refused(answer.code ?? 'no-answer', answer.params);
  const { searchParams } = new URL(answer.url);
  if (searchParams.has('csrf')) return refused('cookies-needed');
  const error = searchParams.get('error');
  return error ? (JSON.parse(error) as Outcome<never>) : { ok: true, value: null };
}
