import type { Catalogue } from './catalogue';

export const text = {
  exemptVehicles: {
    title: ['Освободени от застраховка МПС', 'Exempt vehicles'],
    intro: [
      'Категориите превозни средства, които всяка държава членка освобождава от задължителната застраховка (чл. 20 и 21).',
      'The categories of vehicle that each member state exempts from compulsory insurance (art. 20 and 21).',
    ],
    empty: [
      'Още няма данни от информационните центрове на държавите членки.',
      'Nothing has come from the member states’ information centres yet.',
    ],
    add: ['Нова освободена категория', 'New exempt category'],
    edit: ['Редакция на освободена категория', 'Edit exempt category'],
    detail: ['Освободена категория', 'Exempt category'],
  },
} satisfies Catalogue;

export const problems = {
  'category-exists': [
    'Тази категория вече е вписана за държавата.',
    'This category is already registered for the state.',
  ],
} satisfies Catalogue;

export const events = {
  'list-exempt-vehicles': ['Списък на освободените МПС', 'List of exempt vehicles'],
  'read-exempt-vehicle': ['Преглед на освободена категория', 'Exempt category opened'],
  'save-exempt-vehicle': ['Запис на освободена категория', 'Exempt category saved'],
  'end-exempt-vehicle': ['Прекратяване на освободена категория', 'Exempt category ended or reopened'],
} satisfies Catalogue;

export const fields = {
  category: ['Категория', 'Category'],
  notes: ['Бележки', 'Notes'],
  informationCentre: ['Информационен център', 'Information centre'],
} satisfies Catalogue;
