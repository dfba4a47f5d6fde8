import { field, Invalid } from './fields';

export const MIN_PASSWORD_LENGTH = 12;

const MAX_PASSWORD_LENGTH = 1024;

/** How many different characters must remain once the predictable parts are taken out. */
const MIN_VARIETY = 5;

const STOCK_WORDS =
  /p[a@][s$]{2}w[o0]rd|parola|парола|admin(istrator)?|welcome|letmein|iloveyou|changeme|secret|guarantee|fund|гаранционен|фонд|bulgaria|българия|sofia|софия|(19|20)\d\d/g;

const SEQUENCES = [
  '01234567890',
  'abcdefghijklmnopqrstuvwxyz',
  'qwertyuiopasdfghjklzxcvbnm',
  '1q2w3e4r5t6y7u8i9o0p',
  '1qaz2wsx3edc4rfv5tgb',
  'абвгдежзийклмнопрстуфхцчшщъьюя',
  'явертъуиопасдфгхйклзьцжбнм',
].flatMap((keys) => [keys, [...keys].reverse().join('')]);

function withoutSequences(text: string): string {
  const startsRun = (at: number): boolean =>
    at >= 0 && at + 3 <= text.length && SEQUENCES.some((keys) => keys.includes(text.slice(at, at + 3)));
  return text.replace(/./gs, (character, at: number) =>
    [at - 2, at - 1, at].some(startsRun) ? '' : character,
  );
}

/** Whether little is left of a password without stock words, years, runs of keys and its owner's address. */
export function isObviousPassword(value: string, email = ''): boolean {
  const ownWords = email.split(/[^\p{L}\d]+/u).filter((word) => word.length > 2);
  const rest = ownWords.reduce((text, word) => text.replaceAll(word, ''), value.toLowerCase());
  return new Set(withoutSequences(rest.replace(STOCK_WORDS, ''))).size < MIN_VARIETY;
}

/** Normalised, since keyboards compose letters such as й in different ways. */
function readPassword(value: string): string | Invalid {
  if (value.length > MAX_PASSWORD_LENGTH) return new Invalid('too-long', { max: MAX_PASSWORD_LENGTH });
  return value.normalize('NFKC');
}

export const password = field({ type: 'text', input: 'password' }, readPassword);

export const newPassword = field({ type: 'text', input: 'password' }, (typed) => {
  const value = readPassword(typed);
  if (value instanceof Invalid) return value;
  if ([...value].length < MIN_PASSWORD_LENGTH)
    return new Invalid('password-too-short', { min: MIN_PASSWORD_LENGTH });
  return isObviousPassword(value) ? new Invalid('password-obvious') : value;
});
