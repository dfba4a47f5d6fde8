import type { Catalogue } from './catalogue';

export const text = {
  codeLists: {
    title: ['Номенклатури', 'Code lists'],
    intro: [
      'Кодовете, които се ползват в полиците и в регистъра на МПС. Изваденият от употреба код остава в старите записи, но не се приема в нови.',
      'The codes used in policies and in the vehicle register. A retired code stays in old records and is refused in new ones.',
    ],
    list: ['Номенклатура', 'List'],
    add: ['Добави код', 'Add a code'],
    edit: ['Промени', 'Change'],
    editTitle: ['Промяна на код {code}', 'Change the code {code}'],
    models: ['Модели', 'Models'],
    modelsOf: ['Модели на {make}', 'Models of {make}'],
    inUse: ['В употреба', 'In use'],
    retired: ['Изваден от употреба', 'Retired'],
    empty: ['В този списък още няма кодове.', 'This list has no codes yet.'],
  },
} satisfies Catalogue;

export const problems = {
  'code-exists': ['Списъкът вече има такъв код.', 'The list already has this code.'],
  'label-in-use': ['Този текст вече означава код {code}.', 'This text already stands for the code {code}.'],
  'model-needs-make': [
    'Моделът се добавя към марка в употреба.',
    'A model is added under a make that is in use.',
  ],
  'only-models-have-make': ['Само моделите имат марка.', 'Only models have a make.'],
} satisfies Catalogue;

export const events = {
  'list-codes': ['Преглед на номенклатура', 'Code list read'],
  'read-code': ['Преглед на код', 'Code read'],
  'add-code': ['Добавяне на код', 'Code added'],
  'change-code': ['Промяна на код', 'Code changed'],
} satisfies Catalogue;

export const fields = {
  labelBg: ['Име на български', 'Label in Bulgarian'],
  labelEn: ['Име на английски', 'Label in English'],
  retired: ['Изваден от употреба', 'Retired'],
} satisfies Catalogue;

export const codes = {
  codeList: {
    'vehicle-kind': ['Видове МПС', 'Vehicle kinds'],
    make: ['Марки и модели', 'Makes and models'],
    model: ['Модели', 'Models'],
    fuel: ['Горива', 'Fuels'],
    colour: ['Цветове', 'Colours'],
    'sticker-reason': ['Причини за анулиране на знак', 'Reasons for annulling a sticker'],
    'termination-reason': ['Причини за прекратяване', 'Reasons for termination'],
  },
} satisfies Catalogue;
