type Row = Record<string, unknown>;

const IDENTIFIER = /^(?:identifier|((?:[ab]_)?(?:owner|driver|person|trader)_)id)$/;

const SECRETS = ['tracking_hash', 'code'];

/** All that someone named in the answer may learn of another person's request. */
const ABOUT_HOLDER = ['id', 'version', 'number', 'injured_on', 'plate', 'answered_on', 'answer_given'];

function omit(row: Row, isOmitted: (key: string) => boolean): Row {
  return Object.fromEntries(Object.entries(row).filter(([key]) => !isOmitted(key)));
}

function isAnother(value: unknown, identifier: string): boolean {
  const { idType, id, role, person } = Object(value) as Row;
  const isHolder = role !== undefined && 'name' in Object(value);
  return idType ? id !== identifier : isHolder && (Object(person) as Row).id !== identifier;
}

function prune(value: unknown, identifier: string): unknown {
  if (isAnother(value, identifier)) return null;
  if (Array.isArray(value))
    return value.map((item) => prune(item, identifier)).filter((item) => item !== null);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, prune(part, identifier)]));
}

/** A stored row as one person may have it: without the other people in it, and without what opens it to a visitor. */
export function withoutOthers(row: Row, identifier: string, applicantName: string | null): Row {
  const fold = (name: unknown): string =>
    String(name)
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, ' ')
      .trim();
  const isOthersName = (key: string): boolean =>
    key in row && (!applicantName || fold(row[key]) !== fold(applicantName));
  const isOthersRequest = isOthersName('applicant_name');
  const others = Object.entries(row).flatMap(([key, value]) => {
    const found = IDENTIFIER.exec(key);
    if (!found || value === identifier) return [];
    return found[1] ?? ['identifier', 'name', 'address'];
  });
  // A ministry's reply names the owner and the user, with no identifier.
  for (const who of ['found_', 'found_user_'])
    if (isOthersName(`${who}name`)) others.push(`${who}name`, `${who}address`);
  const own = omit(
    row,
    (key) =>
      SECRETS.includes(key) ||
      others.some((prefix) => key.startsWith(prefix)) ||
      (isOthersRequest && !ABOUT_HOLDER.includes(key)),
  );
  return Object.fromEntries(Object.entries(own).map(([key, value]) => [key, prune(value, identifier)]));
}
