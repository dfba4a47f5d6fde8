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
  scaleImpact: {
    title: ['Как биха се променили сегашните класове', 'How the present classes would move'],
    pending: ['Класовете се изчисляват…', 'Working out the classes…'],
    whole: [
      'Ако скалата беше в сила днес. Всички двойки собственик и МПС с действаща застраховка: {pairs, number}.',
      'If this scale were in force today. All pairs of an owner and a vehicle with running cover: {pairs, number}.',
    ],
    sample: [
      'Ако скалата беше в сила днес. Случайна извадка от {pairs, number} двойки собственик и МПС с действаща застраховка: дяловете са точни до около 5 процентни пункта, а редките класове може да липсват.',
      'If this scale were in force today. A random sample of {pairs, number} pairs of an owner and a vehicle with running cover: shares are right to about 5 percentage points, and rare classes may be missing.',
    ],
    empty: [
      'Няма МПС с действаща застраховка, с които да се сравни.',
      'No vehicle has running cover, so there is nothing to compare.',
    ],
    cheaper: ['Плащат по-малко', 'Pay less'],
    same: ['Без промяна', 'No change'],
    dearer: ['Плащат повече', 'Pay more'],
    mean: ['Среден коефициент', 'Mean coefficient'],
    byClass: ['Двойки по сегашен клас', 'Pairs by present class'],
    byCoefficient: ['Двойки по коефициент', 'Pairs by coefficient'],
    from: ['Сега', 'Now'],
    to: ['По тази скала', 'Under this scale'],
    noClass: ['без клас', 'no class'],
    moves: ['Кой накъде се мести', 'Who moves where'],
    movesHelp: ['Клас и коефициент.', 'Class and coefficient.'],
    noMoves: ['Никой не сменя класа или коефициента си.', 'Nobody changes class or coefficient.'],
    pairs: ['Двойки', 'Pairs'],
  },
} as const satisfies Catalogue;

export const problems = {
  'offences-not-fetched': [
    'МВР не даде всички нарушения ({failure}). Следващото изпълнение продължава оттам, докъдето стигна това.',
    'MVR did not give all offences ({failure}). The next run goes on from where this one stopped.',
  ],
} as const satisfies Catalogue;

export const events = {
  'store-offences': ['Вписване на нарушения от МВР', 'Offences from MVR stored'],
  'read-offence-feed': ['Преглед на получаването на нарушения', 'Feed of offences viewed'],
  'dismiss-refused-offence': ['Премахване на отхвърлен запис за нарушение', 'Refused offence dismissed'],
  'search-offences': ['Търсене на нарушения', 'Offences searched'],
  'compare-scale': ['Сравняване на скала със сегашните класове', 'Scale compared with the present classes'],
} as const satisfies Catalogue;

export const fields = {} as const satisfies Catalogue;

export const codes = {
  feedState: {
    'not-started': ['Още не е започнало', 'Not started yet'],
    current: ['Актуално', 'Up to date'],
    behind: ['Изостава', 'Behind'],
    failing: ['Прекъснато', 'Failing'],
  },
} as const satisfies Catalogue;
