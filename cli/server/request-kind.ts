/** Only these words become labels of metrics: a path may hold anything that its sender typed. */
const KINDS = [
  [/^\/api\/v1\/public\//, 'public-api'],
  [/^\/api\/v1\/policies/, 'policies-api'],
  [/^\/api\/v1\//, 'other-api'],
  // Next.js follows `..` out of the static folder to any route, so a path that has one is no file.
  [/^\/_next\/static(?!.*[/\\](\.|%2[eE]){2}([/\\?#]|$))\//, 'static'],
  [/^\/(healthz|livez|metrics)$/, 'probe'],
] as const;

export type RequestKind = (typeof KINDS)[number][1] | 'screen';

export function kindOf(url: string): RequestKind {
  return KINDS.find(([pattern]) => pattern.test(url))?.[1] ?? 'screen';
}

/** Probes, and the files of a page that was let in. They are never turned away, and are logged only for debugging. */
export function isRoutine(kind: RequestKind): boolean {
  return kind === 'probe' || kind === 'static';
}
