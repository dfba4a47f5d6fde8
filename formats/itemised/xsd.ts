import { type Level, levels } from '@/domain/itemised/attributes';
import { type ReportKind, reportKinds } from '@/domain/itemised/reports';
import type { ValueType } from '@/domain/itemised/values';
import { DECLARATION, element } from '../xml/write';
import { entryMembers, type Members, recordMembers, rootMembers, rootNames, seriesOf } from './layout';

const NOTICE = `<!-- The Guarantee Fund's own schema of the itemised report, and its own code lists.
     They are not those of Hungary's central bank, and are not compatible with them. -->
`;

const MANY = { minOccurs: '0', maxOccurs: 'unbounded' };

function typeName({ name, missing }: ValueType): string {
  return missing ? `${name}Or${missing}` : name;
}

function simpleType(type: ValueType): string[] {
  const missing = type.missing ? [type.missing] : [];
  const facets = type.codes
    ? [...type.codes, ...missing].map((value) => element('xs:enumeration', { value }))
    : [element('xs:pattern', { value: [type.pattern, ...missing].join('|') })];
  return element(
    'xs:simpleType',
    { name: typeName(type) },
    element('xs:restriction', { base: 'xs:string' }, ...facets),
  );
}

/** A gap-filling report's records are those of a regular one. */
function recordType(kind: ReportKind, level: Level): string {
  return `${kind === 'gap-filling' ? 'regular' : kind}.${level}`;
}

/** The schema of all four kinds of report (I.2.2), written from the tables that the intake checks by. */
export function writeXsd(): string {
  const used = new Map<string, ValueType>();
  const declare = (members: Members): string[] =>
    Object.entries(members).flatMap(([name, { type, requiredBy }]) => {
      used.set(typeName(type), type);
      return element('xs:attribute', { name, type: typeName(type), use: requiredBy && 'required' });
    });
  const unnamed = (name: string, ...content: string[][]): string[] =>
    element('xs:element', { name }, element('xs:complexType', {}, ...content));

  const roots = reportKinds.map((kind) => {
    const records = (['contract', 'claim'] as const).map((name) =>
      element('xs:element', { name, type: recordType(kind, name), ...MANY }),
    );
    return unnamed(rootNames[kind], element('xs:sequence', {}, ...records), declare(rootMembers[kind]));
  });
  const records = (['regular', 'corrective', 'transfer'] as const).flatMap((kind) =>
    levels.map((level) => {
      const children = seriesOf(kind, level).map(([name, series]) =>
        unnamed(name, declare(entryMembers(kind, series))),
      );
      if (level === 'claim')
        children.push(element('xs:element', { name: 'subClaim', type: recordType(kind, 'subClaim') }));
      const content = children.length > 0 ? element('xs:choice', MANY, ...children) : [];
      return element(
        'xs:complexType',
        { name: recordType(kind, level) },
        content,
        declare(recordMembers(kind, level)),
      );
    }),
  );
  const namespace = { 'xmlns:xs': 'http://www.w3.org/2001/XMLSchema' };
  const lines = element('xs:schema', namespace, ...roots, ...records, ...[...used.values()].map(simpleType));
  return `${DECLARATION}${NOTICE}${lines.join('\n')}\n`;
}
