import type { Catalogue } from './catalogue';

export const text = {
  offences: {
    title: ['Нарушения', 'Offences'],
    intro: [
      'Влезлите в сила и отменените нарушения идват от МВР на всеки 15 минути и се отчитат в класа „бонус-малус“ без намеса (чл. 11).',
      'Final and revoked offences come from MVR every 15 minutes, and count in the bonus-malus class by themselves (art. 11).',
    ],
    feed: ['Получаване от МВР', 'The feed from MVR'],
    caughtUpAt: ['Всичко е получено към', 'Complete as of'],
    failedAt: ['Последен неуспех', 'Last failure'],
    itemsRead: ['Прочетени записи', 'Items read'],
    count: ['{count, number}', '{count, number}'],
    refusedCount: ['{count, plural, one {# отхвърлен} other {# отхвърлени}}', '{count, number} refused'],
    refused: ['Отхвърлени записи', 'Refused items'],
    refusedHelp: [
      'Тези записи не са вписани и не влияят на ничий клас. Съобщете на МВР поредния номер. Записът отпада от списъка, щом МВР го изпрати поправен.',
      'These items were not stored, and move nobody’s class. Tell MVR the position. An item leaves the list when MVR sends it corrected.',
    ],
    position: ['Пореден номер', 'Position'],
    receivedAt: ['Получен на', 'Received'],
    problems: ['Причина', 'Cause'],
    action: ['Действие', 'Action'],
    dismiss: ['Премахни', 'Dismiss'],
    dismissHelp: [
      'Записът отпада от списъка, без да се вписва. Направете го, ако е изяснен с МВР по друг начин.',
      'The item leaves the list without being stored. Do this if it was settled with MVR in another way.',
    ],
    offender: ['Нарушител', 'Offender'],
    purposeHelp: [
      'Например номер на преписка. Записва се в журнала.',
      'Such as a case number. It goes into the journal.',
    ],
    empty: ['Няма такива нарушения.', 'There are no such offences.'],
  },
} satisfies Catalogue;

export const problems = {
  'offences-not-fetched': [
    'МВР не даде всички нарушения ({failure}). Следващото изпълнение продължава оттам, докъдето стигна това.',
    'MVR did not give all offences ({failure}). The next run goes on from where this one stopped.',
  ],
  'dated-in-future': [
    'Датата е в бъдещето. Дотогава редът не влияе на бонус-малус класа.',
    'The date is in the future. Until then the row does not affect the bonus-malus class.',
  ],
  'before-the-offence': [
    'Датата е преди извършването на нарушението.',
    'The date is before the offence was committed.',
  ],
} satisfies Catalogue;

export const events = {
  'store-offences': ['Вписване на нарушения от МВР', 'Offences from MVR stored'],
  'read-offence-feed': ['Преглед на получаването на нарушения', 'Feed of offences viewed'],
  'dismiss-refused-offence': ['Премахване на отхвърлен запис за нарушение', 'Refused offence dismissed'],
  'search-offences': ['Търсене на нарушения', 'Offences searched'],
} satisfies Catalogue;

export const fields = {
  personIdType: ['Вид идентификатор на лицето', 'Person’s type of identifier'],
  personId: ['Идентификатор на лицето', 'Person’s identifier'],
  committedOn: ['Извършено на', 'Committed on'],
  finalOn: ['Влязло в сила на', 'Final on'],
  revokedOn: ['Отменено на', 'Revoked on'],
} satisfies Catalogue;

export const codes = {
  offenceCategory: {
    speeding: ['Превишена скорост', 'Speeding'],
    'red-light': ['Преминаване на червено', 'Running a red light'],
    drink: ['Шофиране след употреба на алкохол', 'Drink-driving'],
    parking: ['Неправилно паркиране', 'Unlawful parking'],
  },
  feedState: {
    'not-started': ['Още не е започнало', 'Not started yet'],
    current: ['Актуално', 'Up to date'],
    behind: ['Изостава', 'Behind'],
    failing: ['Прекъснато', 'Failing'],
  },
} satisfies Catalogue;
