const FORMULA = /^'*[=+\-@\t\r]/;
const TEXT_FORMULA = /^="([^"]*)"$/;

/** Excel runs a CSV cell that starts like a formula. Apostrophes already there get one more, so it can be undone. */
export function guard(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** Undoes `guard`, and the `="007"` by which other programs keep leading zeros. */
export function unguard(text: string): string {
  if (text.startsWith("'")) return FORMULA.test(text) ? text.slice(1) : text;
  return text.startsWith('=') ? text.replace(TEXT_FORMULA, '$1') : text;
}
