import type { Catalogue } from './catalogue';

export const text = {
  stickerStock: {
    title: ['Наличност на знаци', 'Sticker stock'],
    intro: [
      'Знаците на Гаранционния фонд, предадени на застрахователите с тристранен протокол. Всеки знак се използва веднъж, затова невалидният или анулираният не се освобождава.',
      'The Fund’s stickers, handed to insurers under a three-party protocol. Each is used once, so a withdrawn sticker does not become free again.',
    ],
    byInsurer: ['По застрахователи', 'By insurer'],
    byRange: ['По диапазони', 'By range'],
    range: ['Диапазон', 'Range'],
    handed: ['Предадени', 'Handed over'],
    inUse: ['Използвани', 'In use'],
    withdrawn: ['Невалидни и анулирани', 'Withdrawn'],
    free: ['Свободни', 'Free'],
    nextFree: ['Следващ свободен', 'Next free'],
    empty: ['Още няма предадени знаци.', 'No stickers have been handed over yet.'],
    noInsurers: [
      'Знаци се предават само на застраховател с код, а такъв още няма.',
      'Stickers go only to an insurer with a code, and none has one yet.',
    ],
    toInsurers: ['Към застрахователите', 'Open the insurers'],
    upload: ['Качи файл', 'Upload a file'],
    handOver: ['Предай диапазон', 'Hand over a range'],
    handOverHelp: [
      'Първият и последният номер са част от диапазона. Датата е тази на протокола.',
      'The first and the last number belong to the range. The date is that of the protocol.',
    ],
    correct: ['Поправи', 'Correct'],
    correctHelp: [
      'Използваните знаци трябва да останат в диапазона и при същия застраховател.',
      'Used stickers must stay in the range and with the same insurer.',
    ],
  },
} satisfies Catalogue;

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

export const events = {
  'save-sticker-range': ['Запис на диапазон от знаци', 'Sticker range saved'],
  'read-sticker-stock': ['Преглед на наличността на знаци', 'Sticker stock opened'],
} satisfies Catalogue;

export const fields = {
  first: ['Първи номер', 'First number'],
  last: ['Последен номер', 'Last number'],
  handedOn: ['Дата на предаване', 'Handed over on'],
} satisfies Catalogue;
