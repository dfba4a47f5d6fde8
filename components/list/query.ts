/** A list's state, which lives in its address. Personal identifiers never do. */
export type Query = Readonly<Record<string, string>>;

/** The same page with some of its state changed. Any change but of the page goes back to the first page. */
export function hrefWith(query: Query, changes: Record<string, string | number | null | undefined>): string {
  const entries = Object.entries({ ...query, page: null, bookmark: null, ...changes }).filter(
    ([, value]) => value !== null && value !== undefined,
  );
  return `?${new URLSearchParams(entries.map(([name, value]) => [name, String(value)])).toString()}`;
}

/** A record's page, which keeps the day of an as-of view. */
export function recordHref(path: string, { asOf }: Query): string {
  return asOf ? `${path}?${new URLSearchParams({ asOf }).toString()}` : path;
}
