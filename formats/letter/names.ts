import type { RelativeDistinguishedNames } from 'pkijs';

const ATTRIBUTES = {
  CN: '2.5.4.3',
  OU: '2.5.4.11',
  O: '2.5.4.10',
  L: '2.5.4.7',
  C: '2.5.4.6',
  E: '1.2.840.113549.1.9.1',
};

/** Without control characters and direction marks, which could disguise a name on screen. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, '').trim();
}

export function attributeOf(name: RelativeDistinguishedNames, key: keyof typeof ATTRIBUTES): string | null {
  const value: unknown = name.typesAndValues.find(({ type }) => type === ATTRIBUTES[key])?.value.valueBlock
    .value;
  return typeof value === 'string' ? printable(value) : null;
}

/** As `CN=…, O=…, C=BG`. The subject's serial number is left out: in a qualified certificate it is the EGN. */
export function describeName(name: RelativeDistinguishedNames): string {
  return (['CN', 'OU', 'O', 'L', 'C'] as const)
    .flatMap((key) => {
      const value = attributeOf(name, key);
      return value ? [`${key}=${value}`] : [];
    })
    .join(', ');
}
