import type { Catalogue } from './catalogue';

export const text = {
  market: {
    title: ['Пазарът в числа', 'The market in figures'],
    intro: [
      'Задължителната „Гражданска отговорност“ по тримесечия и категории превозни средства, според приетите подробни отчети. Липсващите стойности не влизат в сборове и средни величини.',
      'Compulsory motor liability cover by quarter and vehicle category, from the accepted itemised reports. Missing values enter no sum or average.',
    ],
    contracts: ['Договори', 'Contracts'],
    contractsHelp: ['В сила в последния ден на тримесечието.', 'In force on the quarter’s last day.'],
    premium: ['Средна премия, {currency}', 'Average premium, {currency}'],
    premiumHelp: [
      'По договорите в сила в последния ден на тримесечието.',
      'Of the contracts in force on the quarter’s last day.',
    ],
    frequency: ['Честота на щетите', 'Claim frequency'],
    frequencyHelp: [
      'Събития през тримесечието на една година покритие за едно превозно средство.',
      'Events in the quarter for each vehicle-year of cover.',
    ],
    claim: ['Средна щета, {currency}', 'Average claim, {currency}'],
    claimHelp: [
      'Платеното и резервите към днес, за събитията през тримесечието.',
      'Payments and reserves as they stand now, for the events in the quarter.',
    ],
    inEuro: ['Левовете са превалутирани по 1,95583.', 'Leva are converted at 1.95583.'],
    apart: ['Тази валута се сумира отделно.', 'This currency is totalled apart.'],
    all: ['Всички категории', 'All categories'],
    unknown: ['Неотчетена категория', 'Category not reported'],
    withheld: ['скрито', 'withheld'],
    nothing: ['Няма числа, които да се покажат.', 'There are no figures to show.'],
    empty: [
      'За този избор няма числа. Те се появяват след приет тримесечен отчет.',
      'There are no figures for this choice. They appear once a quarterly report is accepted.',
    ],
    rules: [
      'Виждате само общи числа, в които не може да се разпознае друг застраховател. Число се показва, ако освен вас в него участват поне {marketLeastInsurers} застрахователи и никой няма над {marketDominancePercent}% от тяхната част. Скрити са и числата, от които скрито число би се получило с изваждане. Категория без показано число не се изброява.',
      'You see only totals in which no other insurer can be told apart. A figure is shown if at least {marketLeastInsurers} insurers besides you are in it, and none has over {marketDominancePercent}% of their part. Figures that would give a withheld one by subtraction are withheld too. A category with nothing to show is not listed.',
    ],
    waiting: [
      'Още не се показват: {quarters}. Тримесечие се показва {days} дни след края си, ако всички застрахователи са го отчели.',
      'Not shown yet: {quarters}. A quarter is shown {days} days after its end, if every insurer has reported it.',
    ],
    incomplete: [
      'Не са отчетени изцяло: {quarters}. Числата за тях обхващат само отчетеното досега.',
      'Not reported in full: {quarters}. Their figures cover only what has been reported so far.',
    ],
    stale: [
      'Приет е нов отчет и числата се преизчисляват. Презаредете страницата след малко.',
      'A new report has been accepted, and the figures are being worked out again. Reload the page shortly.',
    ],
  },
  reportedRecords: {
    title: ['Отчетени договори и щети', 'Reported contracts and claims'],
    intro: [
      'Всеки договор и всяка щета от подробните отчети, към избран ден и с историята на отчетеното.',
      'Any contract or claim in the itemised reports, on a day of your choice and with the history of what was reported.',
    ],
    'in-policies': ['Полица {number} в регистъра', 'Policy {number} in the register'],
    'in-claims': ['Претенция {number} в регистъра', 'Claim {number} in the register'],
    noneYet: [
      'Няма отчетени договори и щети. Те идват от приетите подробни отчети.',
      'No contract or claim is on file. They come from the accepted itemised reports.',
    ],
    searchHelp: [
      'Изписан точно. Може и предишен, както и на изтрит запис.',
      'Typed exactly. An earlier one works too, and so does a deleted record’s.',
    ],
    empty: [
      'Няма такъв запис. Проверете идентификатора, включително малките и главните букви.',
      'There is no such record. Check the identifier, including its capital and small letters.',
    ],
    start: ['Начало или събитие', 'Start or event'],
    deleted: ['Изтрит запис', 'Deleted'],
    past: [
      'Виждате записа, както е бил известен в {time}, без по-късните отчети и поправки.',
      'You see the record as it was known at {time}, without later reports and corrections.',
    ],
    present: ['Към днешното състояние', 'Show what is known now'],
    notYetKnown: ['По това време записът още не е бил отчетен.', 'The record had not been reported by then.'],
    ceded: [
      'Прехвърлили сте този запис на {day}. Виждате само времето преди това.',
      'You transferred this record on {day}. You see only the time before that.',
    ],
    inForce: ['В сила на {day}', 'In force on {day}'],
    notBegun: ['Записът започва на {day}.', 'The record begins on {day}.'],
    since: ['от {day}', 'from {day}'],
    inAll: ['общо до този ден', 'in all, to this day'],
    dated: ['Стойности по дати', 'Dated values'],
    attribute: ['Поле', 'Field'],
    value: ['Стойност', 'Value'],
    missing: ['Липсва', 'Missing'],
    foreign: ['Чужбина', 'Abroad'],
    days: ['за {days} дни', 'for {days} days'],
    daysMissing: ['броят на дните липсва', 'number of days missing'],
    until: ['приключило на {day}', 'ended on {day}'],
    pending: ['висящо', 'pending'],
    holders: ['Застрахователи и идентификатори', 'Holders and identifiers'],
    claims: ['Щети по договора', 'Claims under the contract'],
    noClaims: ['Няма отчетени щети.', 'No claim has been reported.'],
    contract: ['Договор на виновния', 'The liable party’s contract'],
    contractOfAnother: ['Договорът е при друг застраховател.', 'The contract is with another insurer.'],
    subClaim: ['Частична щета {identifier}', 'Sub-claim {identifier}'],
    history: ['Какво и кога е отчетено', 'What was reported when'],
    report: ['Отчет № {number}', 'Report no. {number}'],
    added: ['Отчетен за пръв път', 'First reported'],
    changed: ['Допълнен или поправен', 'Added to or corrected'],
    showValues: ['Отчетените стойности', 'The values reported'],
    asKnownThen: ['Записът след този отчет', 'The record after this report'],
  },
} satisfies Catalogue;

export const events = {
  'read-market': ['Преглед на пазара в числа', 'Reading the market’s figures'],
  'search-itemised-records': [
    'Търсене на отчетени договори и щети',
    'Searching reported contracts and claims',
  ],
  'show-itemised-record': ['Преглед на отчетен договор или щета', 'Viewing a reported contract or claim'],
} satisfies Catalogue;

export const fields = {
  lastQuarter: ['До тримесечие', 'Up to quarter'],
  marketCategory: ['Категория превозни средства', 'Vehicle category'],
  recordLevel: ['Вид запис', 'Kind of record'],
  inForceOn: ['В сила на', 'In force on'],
  knownAt: ['Както е известно към', 'As known at'],
  marketLeastInsurers: [
    'Пазар: най-малко други застрахователи в показано число',
    'Market: fewest other insurers in a figure that is shown',
  ],
  marketDominancePercent: [
    'Пазар: най-голям дял на един от тях, %',
    'Market: largest share of one of them, %',
  ],
  marketReleaseDays: [
    'Пазар: дни, преди застрахователите да видят тримесечие',
    'Market: days before insurers see a quarter',
  ],
} satisfies Catalogue;

export const codes = {
  contractAttribute: {
    concludedOn: ['Начало на договора', 'Start of the contract'],
    mass: ['Допустима маса, kg', 'Permitted mass, kg'],
    keeperBirthYear: ['Година на раждане на ползвателя', 'Keeper’s year of birth'],
    identifier: ['Идентификатор', 'Identifier'],
    status: ['Състояние', 'Status'],
    anniversary: ['Годишнина', 'Anniversary'],
    vehicleCategory: ['Категория', 'Vehicle category'],
    modeOfUse: ['Начин на ползване', 'Mode of use'],
    keeperPostcode: ['Пощенски код на ползвателя', 'Keeper’s postcode'],
    grouping: ['Индивидуален или автопарк', 'Individual or fleet'],
    fleetId: ['Автопарк', 'Fleet'],
    bonusMalus: ['Клас бонус-малус', 'Bonus-malus class'],
    premium: ['Премия', 'Premium'],
    paymentFrequency: ['Плащане на премията', 'Payment frequency'],
    premiumPaid: ['Платена премия', 'Premium paid'],
    uncoveredPremium: ['Такса за дни без покритие', 'Charge for uncovered days'],
  },
  claimAttribute: {
    contractInsurer: ['Застраховател на виновния', 'Liable party’s insurer'],
    contract: ['Договор', 'Contract'],
    eventDate: ['Дата на събитието', 'Event date'],
    country: ['Държава на събитието', 'Country of the event'],
    identifier: ['Идентификатор', 'Identifier'],
  },
  subClaimAttribute: {
    kind: ['Вид', 'Kind'],
    vehicleCountry: ['Държава на увреденото МПС', 'Damaged vehicle’s country'],
    vehicleCategory: ['Категория на увреденото МПС', 'Damaged vehicle’s category'],
    citizenship: ['Гражданство на пострадалия', 'Injured person’s citizenship'],
    identifier: ['Идентификатор', 'Identifier'],
    status: ['Състояние', 'Status'],
    lawsuit: ['Съдебно дело', 'Lawsuit'],
    payment: ['Плащане', 'Payment'],
    annuityPayment: ['Плащане на рента', 'Annuity payment'],
    recovery: ['Събрано по регрес', 'Recovery'],
    reserve: ['Резерв', 'Reserve'],
    annuityReserve: ['Резерв за ренти', 'Annuity reserve'],
    recourseReserve: ['Резерв за регрес', 'Recourse reserve'],
  },
} satisfies Catalogue;
