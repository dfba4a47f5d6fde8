import compile from '@eloqnt/icu-minify/compile';

/** Parses every message ahead of its use. A message without values stays the text that it is. */
export function compileMessages<Tree extends object>(tree: Tree): Tree {
  const entries = Object.entries(tree).map(([key, value]: [string, string | object]) => [
    key,
    // The choices of a plural have no prototype, and React sends only plain objects to the browser.
    typeof value === 'string' ? structuredClone(compile(value)) : compileMessages(value),
  ]);
  return Object.fromEntries(entries) as Tree;
}

/** Messages as next-intl takes them. In the build of the screens it has no parser, so that no browser loads one. */
export function forTranslator<Tree extends object>(tree: Tree): Tree {
  return process.env.MESSAGES_ARE_COMPILED ? compileMessages(tree) : tree;
}
