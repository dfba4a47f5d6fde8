import type { Catalogue } from './catalogue';

export const text = {
  scales: {
    title: ['Скали „бонус-малус“', 'Bonus-malus scales'],
    intro: [
      'Скалата действа от началната си дата, след като я одобри втори служител. Без действаща скала коефициентът е 1.',
      'A scale applies from its first day, once a second person has approved it. With none in force the coefficient is 1.',
    ],
    empty: [
      'Още няма скала. Регистратор може да качи първата като JSON или да я въведе тук.',
      'There is no scale yet. A registrar can upload the first as JSON, or enter it here.',
    ],
    add: ['Нова скала', 'New scale'],
    addIntro: [
      'Скалата ще чака одобрение от друг регистратор.',
      'The scale will wait for another registrar’s approval.',
    ],
    upload: ['Качи JSON', 'Upload JSON'],
    uploadHelp: [
      'Файлът е във вида, в който се изтегля всяка скала. Скалата ще чака одобрение от друг регистратор.',
      'The file has the form in which any scale downloads. The scale will wait for another registrar’s approval.',
    ],
    file: ['Файл със скала', 'Scale file'],
    download: ['Изтегли JSON', 'Download JSON'],
    copy: ['Редактирай копие', 'Edit a copy'],
    send: ['Изпрати за одобрение', 'Send for approval'],
    approve: ['Одобри', 'Approve'],
    approveHelp: [
      'От {day} всички класове ще се изчисляват по тази скала. Тя заменя одобрена скала със същата начална дата, ако има такава.',
      'From {day} every class is computed by this scale. It replaces an approved scale with the same first day, if there is one.',
    ],
    return: ['Върни', 'Return'],
    ownDraft: [
      'Вие сте автор на скалата, затова я одобрява друг регистратор.',
      'You drafted this scale, so another registrar approves it.',
    ],
    terms: ['Условия', 'Terms'],
    approval: ['Одобрение', 'Approval'],
    author: ['Съставена от', 'Drafted by'],
    reviewer: ['Прегледана от', 'Reviewed by'],
    byCommand: ['Заредена с команда, без втори служител', 'Loaded by command, with no second person'],
    classesHelp: [
      'В кой клас се преминава след 12 месеца според събраните точки.',
      'The class that follows after 12 months, by the points gathered.',
    ],
    after: [
      '{points, plural, one {# точка} other {# точки}}',
      '{points, plural, one {# point} other {# points}}',
    ],
    afterMore: ['{points} и повече', '{points} or more'],
    entry: ['начален', 'entry'],
    nextHelp: [
      'Следващите класове се изброяват със запетая: за 0 точки, за 1 и нататък. Последният важи и за повече точки.',
      'List the next classes with commas: for 0 points, for 1, and so on. The last also serves for more points.',
    ],
    addRow: ['Добави ред', 'Add a row'],
    remove: ['Премахни', 'Remove'],
    removeRow: ['Премахни ред {row}', 'Remove row {row}'],
    cell: ['{label}, ред {row}', '{label}, row {row}'],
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
} satisfies Catalogue;

export const problems = {
  'scale-not-json': [
    'Файлът не е валиден JSON{line, plural, =0 {} other { (ред #)}}.',
    'The file is not valid JSON{line, plural, =0 {} other { (line #)}}.',
  ],
  'scale-too-large': ['Файлът със скала е над {limit} байта.', 'The scale file is over {limit} bytes.'],
  'one-scale-needed': [
    'Изберете JSON файл с точно една скала.',
    'Choose a JSON file with exactly one scale.',
  ],
  'bad-list-length': [
    'Списъкът трябва да има от 1 до {max} елемента.',
    'The list must have from 1 to {max} items.',
  ],
  'unknown-class': ['В скалата няма клас „{name}“.', 'The scale has no class “{name}”.'],
  'unknown-next-class': [
    'Клас „{name}“ при {points, plural, one {# точка} other {# точки}} води към „{target}“, а в скалата няма такъв клас.',
    'Class “{name}” with {points, plural, one {# point} other {# points}} leads to “{target}”, which is not on the scale.',
  ],
  'class-repeated': ['Клас „{name}“ се среща повече от веднъж.', 'Class “{name}” appears more than once.'],
  'offence-category-repeated': [
    'Категория „{name}“ се среща повече от веднъж.',
    'Category “{name}” appears more than once.',
  ],
  'coefficient-not-positive': [
    'Коефициентът на клас „{name}“ трябва да е над 0.',
    'The coefficient of class “{name}” must be above 0.',
  ],
  'scale-day-taken': ['Друга скала започва в същия ден.', 'Another scale starts on the same day.'],
  'scale-already-reviewed': [
    'Скалата вече е одобрена или върната.',
    'The scale has already been approved or returned.',
  ],
  'own-scale': [
    'Скалата се одобрява или връща от друг регистратор, а не от автора ѝ.',
    'A scale is approved or returned by another registrar, not by its author.',
  ],
} satisfies Catalogue;

export const events = {
  'list-scales': ['Списък на скалите', 'List of scales'],
  'read-scale': ['Преглед на скала', 'Scale viewed'],
  'count-waiting-scales': ['Брой скали за одобрение', 'Count of waiting scales'],
  'draft-scale': ['Съставяне на скала', 'Scale drafted'],
  'approve-scale': ['Одобряване на скала', 'Scale approved'],
  'return-scale': ['Връщане на скала', 'Scale returned'],
  'import-scale': ['Зареждане на скала с команда', 'Scale imported by command'],
  'export-scales': ['Експорт на скалите', 'Scales exported'],
  'download-scale': ['Изтегляне на скала', 'Scale downloaded'],
  'compare-scale': ['Сравняване на скала със сегашните класове', 'Scale compared with the present classes'],
} satisfies Catalogue;

export const fields = {
  scale: ['Скала', 'Scale'],
  rules: ['Правила на скалата', 'Rules of the scale'],
  historyFrom: ['Отчита история от', 'Counts history from'],
  entry: ['Начален клас', 'Entry class'],
  minCoverDays: ['Най-малко дни покритие за бонус', 'Fewest days of cover for a bonus'],
  claimPoints: ['Точки за ПТП', 'Points for an accident'],
  offencePoints: ['Точки за нарушения', 'Points for offences'],
  classes: ['Класове', 'Classes'],
  next: ['Следващи класове', 'Next classes'],
} satisfies Catalogue;

export const codes = {
  scaleStatus: {
    waiting: ['Чака одобрение', 'Awaiting approval'],
    returned: ['Върната', 'Returned'],
    replaced: ['Заменена', 'Replaced'],
    'in-force': ['В сила', 'In force'],
    upcoming: ['Предстояща', 'Upcoming'],
    past: ['Изтекла', 'Past'],
  },
} satisfies Catalogue;
