import type { Catalogue } from './catalogue';

export const text = {} satisfies Catalogue;

export const problems = {
  'bad-idempotency-key': [
    'Idempotency-Key трябва да е от 1 до 255 печатаеми знака от ASCII.',
    'An Idempotency-Key has 1 to 255 printable ASCII characters.',
  ],
  'idempotency-key-reused': [
    'Този Idempotency-Key вече е използван за друга заявка. Всяка нова заявка иска нов ключ.',
    'This Idempotency-Key was used for another request. Each new request needs a new key.',
  ],
} satisfies Catalogue;

export const events = {} satisfies Catalogue;

export const fields = {
  firstAnsweredAt: ['Повторение на отговора от', 'Repeats the answer of'],
} satisfies Catalogue;

export const codes = {} satisfies Catalogue;
