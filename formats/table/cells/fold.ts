import { CYRILLIC, LATIN } from '@/domain/plates';

const LOOK_ALIKE = new RegExp(`[${CYRILLIC}]`, 'g');
/** Punctuation counts only as part of a number: `10.1` is not `101`, and `-1` is not `1`. */
const NOISE = /(?!(?<=\d)\.\d|^-\d)[^\p{L}\p{N}\p{Sc}%+]/gu;
/** Normalising a longer text can take time by the square of its length. */
const LONGEST_LABEL = 500;

/** A label without its case, spaces and punctuation, and with letters of one shape made the same. */
function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toUpperCase()
    .replace(LOOK_ALIKE, (letter) => LATIN.charAt(CYRILLIC.indexOf(letter)))
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(NOISE, '');
}

/** Finds a code by its own spelling first, then by a label. What two codes share finds neither. */
export function indexLabels(
  entries: [code: string, labels: string[]][],
): (text: string) => string | undefined {
  const byLabel = foldAll(entries.flatMap(([code, labels]) => labels.map((label) => [label, code] as const)));
  const byCode = foldAll(entries.map(([code]) => [code, code] as const));
  const search = (text: string): string | undefined => {
    if (text.length > LONGEST_LABEL) return undefined;
    const key = fold(text);
    return (byCode.has(key) ? byCode.get(key) : byLabel.get(key)) ?? undefined;
  };
  const exact = new Map(
    entries.flatMap(([, labels]) => labels.map((label) => [label, search(label)] as const)),
  );
  for (const [code] of entries) exact.set(code, code);
  return (text) => exact.get(text) ?? search(text);
}

function foldAll(pairs: (readonly [label: string, code: string])[]): Map<string, string | null> {
  const index = new Map<string, string | null>();
  for (const [label, code] of pairs) {
    const key = fold(label);
    if (key !== '') index.set(key, index.has(key) && index.get(key) !== code ? null : code);
  }
  return index;
}
