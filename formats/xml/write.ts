type Attributes = Record<string, string | undefined>;

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

function escape(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A tag's name and those of its attributes that have a value. */
export function tag(name: string, attributes: Attributes): string {
  const given = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value)}"`,
  );
  return name + given.join('');
}

/** An element as lines, with its children's lines indented. */
export function element(name: string, attributes: Attributes, ...children: string[][]): string[] {
  const lines = children.flat().map((line) => `  ${line}`);
  if (lines.length === 0) return [`<${tag(name, attributes)}/>`];
  return [`<${tag(name, attributes)}>`, ...lines, `</${name}>`];
}
