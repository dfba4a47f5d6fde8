import iconv from 'iconv-lite';
import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import type { Grid } from '../grid';
import { RECORD, section, StringCursor } from './biff';
import { openCompoundFile } from './compound-file';
import { asRefusal, checkSheetCount, damaged, sheetOpener } from './faults';
import { builtInFormat, parseFormat, type NumberFormat } from './number-format';
import { readSheet, type Book } from './xls-sheet';

interface SheetEntry {
  name: string;
  hidden: boolean;
  start: number;
}

const EXCEL_97 = 0x0600;

export function openXls(file: Buffer, limits: Limits): Grid {
  try {
    const { book, entries } = readBook(workbookStream(file));
    return {
      format: 'xls',
      encoding: null,
      async *sheets() {
        const openSheet = sheetOpener(limits);
        for (const { name, hidden, start } of entries) {
          const end = Math.min(...entries.map((other) => (other.start > start ? other.start : Infinity)));
          yield await openSheet((meter) => readSheet(book, start, end, limits, meter), name, hidden);
        }
      },
    };
  } catch (error) {
    throw asRefusal(error);
  }
}

function workbookStream(file: Buffer): Buffer {
  const streams = openCompoundFile(file);
  if (streams.has('encryptedpackage')) throw new Refusal('invalid', 'workbook-encrypted');
  const read = streams.get('workbook') ?? streams.get('book');
  if (!read) throw new Refusal('invalid', 'not-a-table');
  return read();
}

function readBook(stream: Buffer): { book: Book; entries: SheetEntry[] } {
  const codePage = stream.readUInt16LE(4) === EXCEL_97 ? undefined : 'cp1251';
  const book: Book = { stream, codePage, date1904: false, formats: [], strings: [] };
  const custom = new Map<number, NumberFormat>();
  const entries: SheetEntry[] = [];
  for (const record of section(stream, 0)) {
    const word = (offset: number): number => stream.readUInt16LE(record.at + 4 + offset);
    const strings = (offset: number): StringCursor => new StringCursor(stream, book.codePage, record, offset);
    switch (record.type) {
      case RECORD.password:
        throw new Refusal('invalid', 'workbook-encrypted');
      case RECORD.codePage:
        if (codePage && iconv.encodingExists(`cp${word(0)}`)) book.codePage = `cp${word(0)}`;
        break;
      case RECORD.date1904:
        book.date1904 = word(0) === 1;
        break;
      case RECORD.format:
        custom.set(word(0), parseFormat(strings(2).string(codePage ? 1 : 2)));
        break;
      case RECORD.style:
        book.formats.push(custom.get(word(2)) ?? builtInFormat(word(2)));
        break;
      case RECORD.sharedStrings:
        for (const cursor = strings(8); !cursor.done;) book.strings.push(cursor.string(2));
        break;
      case RECORD.sheet: {
        const start = stream.readUInt32LE(record.at + 4);
        const isWorksheet = word(4) >> 8 === 0;
        if (!isWorksheet) break;
        if (entries.some((entry) => entry.start === start)) throw damaged();
        checkSheetCount(entries.push({ name: strings(6).string(1), hidden: (word(4) & 3) !== 0, start }));
      }
    }
  }
  return { book, entries };
}
