import type { Catalogue } from './catalogue';

export const text = {
  representatives: {
    title: ['Представители за уреждане на претенции', 'Claims representatives'],
    intro: [
      'Представителите в България на застрахователи от други държави членки и тези на българските застрахователи в чужбина (чл. 18).',
      'Representatives in Bulgaria of insurers from other member states, and those of Bulgarian insurers abroad (art. 18).',
    ],
    empty: [
      'Още няма представители. Застрахователите подават списъците си като файл.',
      'There are no representatives yet. Insurers send their lists as a file.',
    ],
    add: ['Нов представител', 'New representative'],
    edit: ['Редакция на представител', 'Edit representative'],
    insurer: ['Представляван застраховател', 'The insurer represented'],
    insurerHelp: [
      'Посочете кода на застрахователя или наименованието му.',
      'Give the insurer’s code or its name.',
    ],
    representative: ['Представител', 'Representative'],
    coverage: ['Държави без представител', 'States with no representative'],
    coverageIntro: [
      'Всеки български застраховател по „Гражданска отговорност“ назначава представител във всяка друга държава членка (чл. 503, ал. 1 от КЗ).',
      'Every Bulgarian motor insurer must appoint a representative in each other member state (Code, art. 503(1)).',
    ],
    coverageEmpty: [
      'Няма български застраховател с лиценз за „Гражданска отговорност“ в сила.',
      'No Bulgarian insurer holds a motor liability licence today.',
    ],
    covered: ['Покрити държави', 'States covered'],
    coveredOf: ['{covered} от {all}', '{covered} of {all}'],
    unrepresented: ['Няма представител в: {countries}.', 'No representative in: {countries}.'],
    addressHelp: [
      'За адрес в България изберете населено място; за чужбина попълнете града.',
      'For an address in Bulgaria pick the settlement; abroad, fill in the city.',
    ],
    oneInsurer: ['Един застраховател', 'One insurer'],
  },
} satisfies Catalogue;

export const problems = {
  'insurer-needed': [
    'Посочете наименованието или кода на застрахователя.',
    'Give the insurer’s name or its code.',
  ],
  'insurer-named-otherwise': [
    'Застрахователят с този код се казва „{name}“; ползва се това наименование.',
    'The insurer with this code is named “{name}”; that name is used.',
  ],
  'insurer-not-registered': [
    'Няма български застраховател с това наименование, затова представителят не е свързан със запис.',
    'No Bulgarian insurer has this name, so the representative is not linked to a record.',
  ],
  'representative-at-home': [
    'Представителят е в държава, различна от тази на застрахователя.',
    'A representative serves in a state other than the insurer’s own.',
  ],
  'representative-exists': [
    'Този представител вече е вписан за същия застраховател и държава.',
    'This representative is already registered for the same insurer and state.',
  ],
} satisfies Catalogue;

export const events = {
  'list-representatives': ['Списък на представителите', 'List of representatives'],
  'read-representative': ['Преглед на представител', 'Representative opened'],
  'save-representative': ['Запис на представител', 'Representative saved'],
  'end-representative': ['Прекратяване на представител', 'Representative ended or reopened'],
  'list-coverage': ['Държави без представител', 'States with no representative'],
} satisfies Catalogue;

export const fields = {
  direction: ['Посока', 'Direction'],
  insurerCountry: ['Държава на застрахователя', 'Insurer’s country'],
  insurerName: ['Застраховател', 'Insurer'],
  appointedOn: ['Дата на назначаване', 'Appointed on'],
  city: ['Град', 'City'],
  representative: ['Представител за уреждане на претенции в България', 'Claims representative in Bulgaria'],
} satisfies Catalogue;

export const codes = {
  direction: {
    inbound: ['На чужди застрахователи', 'Of foreign insurers'],
    outbound: ['На български застрахователи', 'Of Bulgarian insurers'],
  },
} satisfies Catalogue;
