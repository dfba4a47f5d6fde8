import type { Catalogue } from './catalogue';

export const text = {
  carriers: {
    title: ['Превозвачи', 'Carriers'],
    intro: [
      'Лицензите за обществен превоз на пътници, по данни на ИА „Автомобилна администрация“ (чл. 19).',
      'Licences for public passenger transport, as the road transport agency reports them (art. 19).',
    ],
    empty: [
      'Още няма превозвачи. ИА „Автомобилна администрация“ ги подава като файл.',
      'There are no carriers yet. The road transport agency sends them as a file.',
    ],
    add: ['Нов лиценз на превозвач', 'New carrier’s licence'],
    edit: ['Редакция на превозвач', 'Edit carrier'],
    carrier: ['Превозвач', 'Carrier'],
    licence: ['Лиценз', 'Licence'],
    licences: ['Всички лицензи на превозвача', 'All of this carrier’s licences'],
    withheld: ['Не се публикува', 'Not published'],
  },
} satisfies Catalogue;

export const problems = {
  'carrier-exists': [
    'Този лиценз на превозвача вече е вписан.',
    'This licence of the carrier is already registered.',
  ],
} satisfies Catalogue;

export const events = {
  'list-carriers': ['Списък на превозвачите', 'List of carriers'],
  'read-carrier': ['Преглед на превозвач', 'Carrier opened'],
  'save-carrier': ['Запис на превозвач', 'Carrier saved'],
  'end-carrier': ['Прекратяване на превозвач', 'Carrier ended or reopened'],
} satisfies Catalogue;

export const fields = {
  eik: ['ЕИК', 'EIK'],
  licenceNumber: ['Номер на лиценза', 'Licence number'],
  licenceKind: ['Вид на лиценза', 'Kind of licence'],
} satisfies Catalogue;

export const codes = {
  carrierStatus: {
    valid: ['Валиден', 'Valid'],
    upcoming: ['Предстоящ', 'Upcoming'],
    expired: ['Изтекъл', 'Expired'],
    ended: ['Прекратен', 'Ended'],
  },
  licenceKind: {
    community: ['Лиценз на Общността', 'Community licence'],
    national: ['Лиценз за страната', 'National licence'],
    taxi: ['Таксиметров превоз', 'Taxi registration'],
  },
} satisfies Catalogue;
