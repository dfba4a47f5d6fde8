import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkward, fuzzed } from '@/testing/fuzz';
import { openPdf, pagesOf } from '@/testing/pdf';
import type { Block, PdfDocument } from './types';
import { writePdf } from './write-pdf';

function letter(body: Block[], more: Partial<PdfDocument> = {}): PdfDocument {
  return { letterhead: { name: 'Фонд', lines: ['София'] }, title: 'Писмо', body, ...more };
}

const pdfOf = (documents: Iterable<PdfDocument>) => writePdf({ title: 'Писмо', language: 'bg' }, documents);
const numbered = (count: number, word: string) => Array.from({ length: count }, (_, n) => `${word}${n}.`);

test('Cyrillic, Greek and accented Latin text reads back in the order of the letter', async () => {
  const document = letter([{ heading: 'Данни' }, { facts: [['Име', 'Щерю Ѝлиев']] }, { note: '€ „5“' }], {
    reference: ['Изх. № 17', '14.12.2026'],
    addressee: ['Łukasz Țăranu', 'Αθήνα'],
    signature: ['Регистратор'],
    footer: 'Долу',
  });
  expect(await pagesOf(pdfOf([document]))).toEqual([
    'Фонд София Изх. № 17 14.12.2026 Łukasz Țăranu Αθήνα Писмо Данни Име Щерю Ѝлиев € „5“ Регистратор Долу 1 / 1',
  ]);
});

test('PDF syntax stays text, and control and direction marks are not printed', async () => {
  const [page] = await pagesOf(pdfOf([letter([{ paragraph: ') Tj ET \\ <b>\u0000a\u202Eb\tc' }])]));
  expect(page).toContain(') Tj ET \\ <b> ab c');
});

test('a very long name, even without a space, wraps inside the margins and loses no letter', async () => {
  const name = 'Щ'.repeat(300);
  const table = { columns: [{ heading: 'А' }, { heading: 'Б' }], rows: [[name, name]] };
  const bytes = await buffer(pdfOf([letter([{ facts: [['Име', name]] }, table], { addressee: [name] })]));
  expect((await pagesOf(bytes)).join('').match(/Щ/g)).toHaveLength(4 * 300);

  const page = await (await openPdf(bytes)).getPage(1);
  const { items } = await page.getTextContent();
  const rightEdges = items.map((item) => ('str' in item ? item.transform[4] + item.width : 0));
  expect(Math.max(...rightEdges)).toBeLessThan(540);
});

test('a table repeats its header on every page, and splits no row', async () => {
  const rows = numbered(90, 'ред').map((name) => [name, `горе\nдолу-${name}`]);
  const pages = await pagesOf(
    pdfOf([letter([{ columns: [{ heading: 'Номер' }, { heading: 'Текст' }], rows }])]),
  );
  expect(pages.length).toBeGreaterThan(2);
  for (const page of pages) expect(page).toContain('Номер Текст');
  for (const [name] of rows)
    expect(pages.filter((page) => page.includes(`${name} горе долу-${name}`))).toHaveLength(1);
});

test('values longer than a page run on, and what follows comes after them', async () => {
  const [left, right] = [numbered(700, 'ляво'), numbered(1500, 'дясно')];
  const body: Block[] = [{ facts: [[left.join(' '), right.join(' ')]] }, { paragraph: 'Край' }];
  const pages = await pagesOf(pdfOf([letter(body)]));
  const words = pages.join(' ').split(' ');
  expect(words).toEqual(expect.arrayContaining([...left, ...right]));
  expect(pages.at(-1)).toContain('дясно1499. Край');
});

test('a heading never ends a page', async () => {
  for (let lines = 40; lines < 50; lines++) {
    const body: Block[] = [
      { paragraph: numbered(lines, 'ред').join('\n') },
      { heading: 'Заглавие' },
      { paragraph: 'Текст' },
    ];
    expect((await pagesOf(pdfOf([letter(body)]))).join('|')).toContain('Заглавие Текст');
  }
});

test('each letter starts on a new page and numbers its own pages', async () => {
  const long = letter([{ paragraph: numbered(70, 'ред').join('\n') }]);
  const pages = await pagesOf(pdfOf([long, letter([]), long]));
  expect(pages.map((page) => page.slice(-5))).toEqual(['1 / 2', '2 / 2', '1 / 1', '1 / 2', '2 / 2']);
});

test('a thousand letters stream: each is written before the next is asked for', async () => {
  const chunks: Uint8Array[] = [];
  function* letters(): Iterable<PdfDocument> {
    for (const [index, name] of numbered(1000, 'Собственик ').entries()) {
      expect(chunks.length).toBeGreaterThanOrEqual(index);
      yield letter([], { addressee: [name] });
    }
  }
  for await (const chunk of pdfOf(letters())) chunks.push(chunk);
  const pdf = await openPdf(Buffer.concat(chunks));
  expect(pdf.numPages).toBe(1000);
});

test('no documents give one blank page, which every reader opens', async () => {
  expect(await pagesOf(pdfOf([]))).toEqual(['']);
});

test('a text in any script, with any marks on its letters, is laid out', async () => {
  const blocks = [
    0x0, 0x100, 0x200, 0x300, 0x400, 0x500, 0x600, 0x700, 0x900, 0xe00, 0x1000, 0x1d00, 0x2000, 0xfb00,
  ];
  const letterOf = (start: number) => fc.nat(255).map((offset) => String.fromCodePoint(start + offset));
  const word = fc
    .constantFrom(...blocks)
    .chain((start) => fc.string({ unit: fc.oneof(letterOf(start), letterOf(0x300), awkward), maxLength: 8 }));
  const property = fc.asyncProperty(
    fc.noBias(fc.array(word, { minLength: 60, maxLength: 60 })),
    async (words) => {
      await buffer(
        pdfOf([
          letter(
            words.map((paragraph) => ({ paragraph })),
            { addressee: words },
          ),
        ]),
      );
    },
  );
  await fc.assert(property, fuzzed(2));
});
