import { posix } from 'node:path';
import type { Limits } from '@/domain/config';
import type { Grid } from '../grid';
import type { ByteSource } from '../types';
import { checkSheetCount, damaged, sheetOpener } from './faults';
import { builtInFormat, parseFormat, type NumberFormat } from './number-format';
import { readSheet } from './xlsx-sheet';
import { readSharedStrings } from './xlsx-strings';
import { readXml, type XmlHandler } from './xml';
import type { Parts } from './zip';

/** What describes a workbook is kept in memory, and is never near this size. */
const MAX_DESCRIPTION_BYTES = 32 * 1024 * 1024;

interface SheetEntry {
  name: string;
  hidden: boolean;
  relation: string;
}

export async function openXlsx(parts: Parts, limits: Limits): Promise<Grid> {
  const relations = await readRelations(parts.get('xl/_rels/workbook.xml.rels'), limits);
  const partOf = (type: string): ByteSource | undefined =>
    parts.get([...relations.values()].find((relation) => relation.type === type)?.path ?? '');
  const { entries, date1904 } = await readWorkbook(parts.get('xl/workbook.xml'), limits);
  const book = {
    date1904,
    formats: await readFormats(partOf('styles'), limits),
    sharedString: await readSharedStrings(partOf('sharedStrings'), limits),
  };
  return {
    format: 'xlsx',
    encoding: null,
    async *sheets() {
      const openSheet = sheetOpener(limits);
      const seen = new Set<ByteSource>();
      for (const { name, hidden, relation } of entries) {
        const target = relations.get(relation);
        if (target && target.type !== 'worksheet') continue;
        const part = parts.get(target?.path ?? '');
        if (!part || seen.has(part)) throw damaged();
        seen.add(part);
        yield await openSheet((meter) => readSheet(part, book, limits, meter), name, hidden);
      }
    },
  };
}

async function describe(part: ByteSource | undefined, handler: XmlHandler, limits: Limits): Promise<void> {
  if (!part) return;
  if (part.size > MAX_DESCRIPTION_BYTES) throw damaged();
  await readXml(part, handler, limits);
}

async function readRelations(
  part: ByteSource | undefined,
  limits: Limits,
): Promise<Map<string, { type: string; path: string }>> {
  const relations = new Map<string, { type: string; path: string }>();
  const open: XmlHandler['open'] = (_, { Id, Type = '', Target = '' }) => {
    const path = posix.resolve('/xl', Target).slice(1).toLowerCase();
    if (Id) relations.set(Id, { type: posix.basename(Type), path });
  };
  await describe(part, { open }, limits);
  return relations;
}

async function readWorkbook(
  part: ByteSource | undefined,
  limits: Limits,
): Promise<{ entries: SheetEntry[]; date1904: boolean }> {
  const entries: SheetEntry[] = [];
  let date1904 = false;
  const open: XmlHandler['open'] = (element, attributes) => {
    if (element === 'workbookPr') date1904 ||= attributes.date1904 === '1' || attributes.date1904 === 'true';
    if (element !== 'sheet') return;
    const { name = '', state = 'visible' } = attributes;
    const relation = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
    checkSheetCount(entries.push({ name, hidden: state !== 'visible', relation }));
  };
  await describe(part, { open }, limits);
  return { entries, date1904 };
}

/** The number format of each cell style, by the style's index. */
async function readFormats(part: ByteSource | undefined, limits: Limits): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let section = '';
  const handler: XmlHandler = {
    open(element, { numFmtId = '0', formatCode = '' }) {
      const id = Number(numFmtId);
      if (element === 'numFmts' || element === 'cellXfs') section = element;
      else if (section === 'numFmts') custom.set(id, parseFormat(formatCode));
      else if (section === 'cellXfs' && element === 'xf') formats.push(custom.get(id) ?? builtInFormat(id));
    },
    close(element) {
      if (element === section) section = '';
    },
  };
  await describe(part, handler, limits);
  return formats;
}
