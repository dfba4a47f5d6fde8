import type { Catalogue } from './catalogue';

export const text = {
  licensing: {
    title: ['Промени в лицензи', 'Licensing changes'],
    intro: [
      'Какво е съобщила КФН по чл. 16 и дали в срок.',
      'What KFN has reported under art. 16, and whether in time.',
    ],
    empty: [
      'Още няма одобрени промени. Качете файл или въведете промяна.',
      'No change has been approved yet. Upload a file, or enter a change.',
    ],
    enter: ['Въведи промяна', 'Enter a change'],
    decision: ['Решение или уведомление', 'Decision or notification'],
    insurer: ['Данни за застрахователя', 'The insurer’s details'],
    insurerHelp: [
      'Нужни са само за нов застраховател или ако са се променили.',
      'Needed only for a new insurer, or if they have changed.',
    ],
    effectiveOnHelp: ['Ако е празно, от датата на решението.', 'If empty, from the day of the decision.'],
    hostCountryHelp: ['Само за български застраховател в чужбина.', 'Only for a Bulgarian insurer abroad.'],
    regimeHelp: ['За дейност извън държавата по седалище.', 'For business outside the home state.'],
    awaiting: [
      '{total, plural, one {# подаване чака одобрение и още не е} other {# подавания чакат одобрение и още не са}} в списъка',
      '{total, plural, one {# upload awaits approval, and is} other {# uploads await approval, and are}} not listed yet',
    ],
    pick: ['Избор от регистъра', 'Pick from the register'],
    newInsurer: ['Нов застраховател', 'A new insurer'],
    due: ['(до {day})', '(due {day})'],
  },
} satisfies Catalogue;

export const problems = {
  'already-licensed': [
    'Застрахователят вече има това право към датата на влизане в сила или след нея.',
    'The insurer already holds this right on or after the effective date.',
  ],
  'nothing-to-withdraw': [
    'Към датата на влизане в сила застрахователят няма такова право.',
    'The insurer holds no such right on the effective date.',
  ],
  'withdrawn-before-start': [
    'Отнемането трябва да влезе в сила след първия ден на лиценза.',
    'A withdrawal must take effect after the first day of the licence.',
  ],
  'another-regime': [
    'Застрахователят е вписан с друг режим.',
    'The insurer is registered under another regime.',
  ],
  'details-apply-now': [
    'Лицензът се променя от тази дата, но новите данни за застрахователя се вписват още при одобрението.',
    'The licence changes from this date, but the insurer’s new details are entered on approval.',
  ],
  'new-insurer-needs-name': [
    'Застрахователят е нов за регистъра, затова е нужно наименование.',
    'The insurer is new to the register, so it needs a name.',
  ],
  'notice-differs': [
    'Това решение вече е вписано с други данни. Поправката се прави от регистратор, от страницата на застрахователя.',
    'This decision is already registered with other values. A registrar corrects it on the insurer’s page.',
  ],
  'decided-in-future': ['Датата на решението е в бъдещето.', 'The date of the decision is in the future.'],
  'ends-abroad-too': [
    'С лиценза приключва и дейността в: {countries}.',
    'Business in these states ends with the licence: {countries}.',
  ],
} satisfies Catalogue;

export const events = {
  'list-notices': ['Списък на промените в лицензи', 'List of licensing changes'],
} satisfies Catalogue;

export const fields = {
  decision: ['Решение', 'Decision'],
  action: ['Промяна', 'Action'],
  decidedOn: ['Дата на решението или уведомлението', 'Decided or notified on'],
  effectiveOn: ['Влиза в сила на', 'Effective on'],
} satisfies Catalogue;

export const codes = {
  action: {
    granted: ['Издаден лиценз', 'Licence granted'],
    withdrawn: ['Отнет лиценз', 'Licence withdrawn'],
    notified: ['Уведомление за дейност', 'Business notified'],
    ceased: ['Прекратена дейност', 'Business ceased'],
  },
} satisfies Catalogue;
