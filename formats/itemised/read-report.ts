import type { Limits } from '@/domain/config';
import { type Level, levels, membersOf } from '@/domain/itemised/attributes';
import {
  type Complain,
  type Receipt,
  type Reported,
  type ReportedEntry,
  type ReportHeader,
  type ReportKind,
  reportKinds,
  subClaimName,
} from '@/domain/itemised/reports';
import { Refusal } from '@/domain/refusal';
import type { ByteSource } from '../table/types';
import { quoted, readElements, type XmlElement } from '../xml/read-elements';
import { entryMembers, type Members, recordMembers, rootMembers, rootNames, seriesOf } from './layout';

const BATCH = 1000;

export interface Batch {
  /** The records whose form is sound. The faults of the others are on the receipt. */
  records: Reported[];
  /** The identifiers of the contracts among those others. */
  unread: string[];
}

export interface OpenReport {
  header: ReportHeader;
  line: number;
  batches: AsyncIterable<Batch>;
}

type Texts = Record<string, string | null>;

/** Reads a report's root. Gives nothing if that is faulty; the receipt then says why. */
export async function openReport(
  source: ByteSource,
  limits: Limits,
  receipt: Receipt,
): Promise<OpenReport | undefined> {
  const elements = elementsOf(source, limits, receipt);
  const [root, ...first] = (await elements.next()).value ?? [];
  if (!root) return undefined;
  const complain = receipt.about(root.line);
  const kind = reportKinds.find((each) => rootNames[each] === root.name);
  if (!kind) {
    complain('I.2.2', 'not-a-report', {
      name: quoted(root.name),
      names: Object.values(rootNames).join(', '),
    });
    return undefined;
  }
  const own = Object.entries(root.attributes).filter(([name]) => !/^(xmlns|xsi):/.test(name));
  const members = readMembers(
    // The root's text is judged at its end, when all of it has been seen.
    { ...root, attributes: Object.fromEntries(own), hasText: false },
    rootMembers[kind],
    kind,
    complain,
  );
  if (receipt.errorCount > 0 && Object.keys(rootMembers[kind]).some((name) => !members[name]))
    return undefined;

  async function* all(): AsyncIterable<XmlElement[]> {
    yield first;
    yield* elements;
    if (root?.hasText) complain('I.2.2', 'stray-text', { element: root.name });
  }
  const header = { ...members, kind } as ReportHeader;
  return { header, line: root.line, batches: readBatches(all(), kind, receipt) };
}

async function* elementsOf(
  source: ByteSource,
  limits: Limits,
  receipt: Receipt,
): AsyncGenerator<XmlElement[], void> {
  try {
    yield* readElements(source, limits);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    receipt.about(Number(error.params.line))('I.2.2', error.code, error.params);
  }
}

async function* readBatches(
  elements: AsyncIterable<XmlElement[]>,
  kind: ReportKind,
  receipt: Receipt,
): AsyncIterable<Batch> {
  const readRecord = recordReader(kind, receipt);
  let batch: Batch = { records: [], unread: [] };
  let hasClaims = false;
  for await (const some of elements) {
    for (const element of some) {
      const { name, line, attributes } = element;
      if (name !== 'contract' && name !== 'claim') {
        receipt.about(line)('I.2.2', 'unknown-element', { name: quoted(name), element: rootNames[kind] });
        continue;
      }
      if (name === 'claim' && !hasClaims) {
        // Claims point at contracts, so the last of those are stored first.
        yield batch;
        [batch, hasClaims] = [{ records: [], unread: [] }, true];
      }
      const faultsBefore = receipt.errorCount;
      const record = readRecord(element, name, quoted(attributes.id ?? ''));
      if (name === 'contract' && hasClaims)
        receipt.about(line, name, record.id)('I.2.2', 'contract-after-claims');
      if (receipt.errorCount === faultsBefore) batch.records.push(record);
      else if (name === 'contract') batch.unread.push(record.id);
    }
    if (batch.records.length + batch.unread.length < BATCH) continue;
    yield batch;
    batch = { records: [], unread: [] };
  }
  yield batch;
}

function recordReader(
  kind: ReportKind,
  receipt: Receipt,
): (element: XmlElement, level: Level, name: string) => Reported {
  const layouts = new Map(
    levels.map((level) => {
      const series = seriesOf(kind, level).map(
        ([name, each]) => [name, { members: entryMembers(kind, each), names: membersOf(each) }] as const,
      );
      return [level, { members: recordMembers(kind, level), series: new Map(series) }];
    }),
  );

  return function readRecord(element, level, name): Reported {
    const { line } = element;
    const complain = receipt.about(line, level, name);
    const layout = layouts.get(level);
    const {
      id,
      newId,
      delete: deleted,
      ...constants
    } = readMembers(element, layout?.members ?? {}, kind, complain);
    const entries: ReportedEntry[] = [];
    const subClaims: Reported[] = [];
    for (const child of element.children) {
      const series = layout?.series.get(child.name);
      if (level === 'claim' && child.name === 'subClaim')
        subClaims.push(readRecord(child, 'subClaim', subClaimName(name, quoted(child.attributes.id ?? ''))));
      else if (series) entries.push(readEntry(child, series.members, series.names, kind, complain));
      else
        complain(
          ruleOfStranger(kind),
          'unknown-element',
          { name: quoted(child.name), element: level },
          child.line,
        );
    }
    if (deleted && Object.keys(constants).length + element.children.length > 0)
      complain('III.1.3', 'deletion-with-data');
    return {
      line,
      level,
      id: id ?? name,
      newId: newId ?? undefined,
      isDeleted: !!deleted,
      constants,
      entries,
      subClaims,
    };
  };
}

/** III.2.2 lists every field, so costs, reinsurance and persons have no place (III.1.8 to III.1.11). */
function ruleOfStranger(kind: ReportKind): string {
  return kind === 'transfer' ? 'III.1.6' : 'III.2.2';
}

function readEntry(
  element: XmlElement,
  members: Members,
  names: { day: string; value: string },
  kind: ReportKind,
  complain: Complain,
): ReportedEntry {
  const { name, line, children } = element;
  const texts = readMembers(element, members, kind, complain);
  const value = texts[names.value];
  const entry: ReportedEntry['entry'] = { day: texts[names.day] ?? undefined, value: value ?? null };
  if (texts.currency) entry.currency = texts.currency;
  if (texts.days !== undefined) entry.days = texts.days;
  if (texts.until) entry.until = texts.until;
  if (value !== undefined && texts.currency !== undefined && (value === null) !== (texts.currency === null))
    complain('III.1.5', 'half-missing', { element: name }, line);
  for (const child of children)
    complain('III.2.2', 'unknown-element', { name: quoted(child.name), element: name }, child.line);
  return { line, attribute: name, isDeleted: !!texts.delete, entry };
}

function readMembers(
  { name: element, attributes, line, hasText }: XmlElement,
  members: Members,
  kind: ReportKind,
  complain: Complain,
): Texts {
  const texts: Texts = {};
  if (hasText) complain('I.2.2', 'stray-text', { element }, line);
  for (const name in attributes) {
    if (Object.hasOwn(members, name)) continue;
    if (name === 'delete') complain('I.2.4', 'deletion-needs-correction', {}, line);
    else complain(ruleOfStranger(kind), 'unknown-attribute', { name: quoted(name), element }, line);
  }
  for (const name in members) {
    const [member, text] = [members[name], attributes[name]];
    if (!member) continue;
    const { type, rule, requiredBy } = member;
    if (text === undefined) {
      if (requiredBy) complain(requiredBy, 'attribute-absent', { name, element }, line);
      continue;
    }
    const value = text === type.missing ? null : type.read(text);
    if (value !== undefined) texts[name] = value;
    else {
      const example = [type.example, type.missing].filter(Boolean).join(', ');
      complain(rule, 'bad-attribute', { name, element, value: quoted(text), example }, line);
    }
  }
  return texts;
}
