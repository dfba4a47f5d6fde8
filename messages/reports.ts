import type { Catalogue } from './catalogue';

export const text = {} satisfies Catalogue;

export const problems = {
  'last-before-first': ['Последният номер е по-малък от първия.', 'The last number is below the first.'],
  'ranges-overlap-in-file': [
    'Диапазонът се застъпва с друг ред от файла.',
    'The range overlaps another row of the file.',
  ],
  'sticker-ranges-overlap': [
    'Някои от тези номера вече са предадени с друг диапазон.',
    'Some of these numbers have been handed over in another range.',
  ],
  'range-loses-sticker': [
    'Знак № {number} вече е използван, затова трябва да остане в този диапазон и при този застраховател.',
    'Sticker {number} has been used, so it must stay in this range and with this insurer.',
  ],
} satisfies Catalogue;

export const events = {} satisfies Catalogue;

export const fields = {
  first: ['Първи номер', 'First number'],
  last: ['Последен номер', 'Last number'],
  handedOn: ['Дата на предаване', 'Handed over on'],
} satisfies Catalogue;

export const codes = {} satisfies Catalogue;
