import type { Catalogue } from './catalogue';

export const text = {
  itemised: {
    title: ['Подробни отчети', 'Itemised reports'],
    intro: [
      'Всеки договор и всяка щета по „Гражданска отговорност“, без лични данни. Отчетът се приема изцяло или се отхвърля изцяло.',
      'Every motor liability contract and claim, without personal data. A report is accepted whole or refused whole.',
    ],
    empty: ['Още няма подадени отчети.', 'No report has been sent yet.'],
    send: ['Подай отчет', 'Send a report'],
    sendTitle: ['Подаване на подробен отчет', 'Send an itemised report'],
    sendIntro: [
      'Файлът сам посочва вида и тримесечието си. Допълващ отчет и отчет за прехвърляне посочват и номера на поканата от КФН.',
      'The file names its own kind and quarter. A gap-filling or transfer report also gives the number of KFN’s call.',
    ],
    submit: ['Подай', 'Send'],
    formats: [
      'XML в UTF-8, UTF-16, windows-1251 или ISO-8859-2, без DTD.',
      'XML in UTF-8, UTF-16, windows-1251 or ISO-8859-2, with no DTD.',
    ],
    schema: ['XSD схема', 'XSD schema'],
    schemaHelp: [
      'Схемата и номенклатурите в нея са на Фонда. Те не са официалните на Унгарската национална банка и не са съвместими с тях.',
      'The schema and its code lists are the Fund’s own. They are not the official ones of Hungary’s central bank, and are not compatible with them.',
    ],
    receipt: ['Разписка', 'Receipt'],
    numbered: ['Отчет № {number}', 'Report no. {number}'],
    report: ['Отчет', 'Report'],
    result: ['Резултат', 'Result'],
    tally: [
      '{contracts, plural, one {#\u00a0договор} other {#\u00a0договора}}, {claims, plural, one {#\u00a0щета} other {#\u00a0щети}}',
      '{contracts, plural, one {#\u00a0contract} other {#\u00a0contracts}}, {claims, plural, one {#\u00a0claim} other {#\u00a0claims}}',
    ],
    errorCount: [
      '{count, plural, one {# грешка} other {# грешки}}',
      '{count, plural, one {# error} other {# errors}}',
    ],
    accepted: ['Отчетът е приет изцяло.', 'The report is accepted whole.'],
    provisional: [
      'Отчетът е подаден преди края на тримесечието, затова е предварителен. След края му се дължи окончателен.',
      'The report came before its quarter was over, so it is provisional. A final one is due afterwards.',
    ],
    repeated: [
      'Същият файл вече е приет, затова нищо не е променено.',
      'The same file was accepted before, so nothing has changed.',
    ],
    seeOriginal: ['Към първата разписка', 'See the first receipt'],
    refused: [
      'Отчетът е отхвърлен и нищо от него не е записано. Застрахователят трябва да поправи грешките и да го подаде отново.',
      'The report is refused, and none of it is stored. The insurer must put its errors right and send it again.',
    ],
    cutShort: [
      'Показани са първите {count, number} грешки. Във файла може да има още.',
      'The first {count, number} errors are listed. The file may hold more.',
    ],
    line: ['Ред', 'Line'],
    level: ['Вид запис', 'Kind of record'],
    record: ['Запис', 'Record'],
    rule: ['Правило', 'Rule'],
    message: ['Съобщение', 'Message'],
    records: ['Записи', 'Records'],
    added: ['Добавени', 'Added'],
    changed: ['Променени', 'Changed'],
    unchanged: ['Без промяна', 'Unchanged'],
    deleted: ['Изтрити', 'Deleted'],
    checkedAt: ['Проверен на', 'Checked on'],
    answers: ['По покана', 'Answers the call'],
    download: ['Разписка ({format})', 'Receipt ({format})'],
    compare: ['Сравни с регистрите', 'Compare with the registers'],
    declare: ['Обяви за непълен', 'Declare incomplete'],
    declareHelp: [
      'Опишете какво липсва, без лични данни. КФН получава съобщение, а пропускът се допълва само по нейна покана.',
      'Say what is missing, without personal data. KFN gets a message, and the gap is filled only on its call.',
    ],
    declared: ['Обявен за непълен на {day}: {reason}', 'Declared incomplete on {day}: {reason}'],
    seeCompletion: ['Допълнен с по-късен отчет', 'Completed by a later report'],
    gap: ['{insurer}: отчет № {number} за {quarter}', '{insurer}: report no. {number} for {quarter}'],
  },
  calls: {
    title: ['Покани за отчети', 'Calls for reports'],
    intro: [
      'Допълващ отчет и отчет за прехвърляне на портфейл се приемат само по покана на КФН. Отчетът посочва номера ѝ.',
      'A gap-filling report and a portfolio transfer are taken only on KFN’s call. The report quotes the call’s number.',
    ],
    empty: ['Няма издадени покани.', 'No call has been issued.'],
    numbered: ['Покана № {number}', 'Call no. {number}'],
    subject: ['За какво', 'For what'],
    'gap-filling': ['Допълващ отчет за {quarter}', 'A gap-filling report for {quarter}'],
    transfer: [
      'Прехвърляне от застраховател {insurer} на {day}',
      'The transfer from insurer {insurer} on {day}',
    ],
    due: ['срок {day}', 'due on {day}'],
    callGap: ['Издай покана за допълване', 'Call for gap-filling'],
    callTransfer: ['Издай покана за прехвърляне', 'Call for a transfer'],
    callHelp: [
      'Застрахователят получава съобщение с номера на поканата.',
      'The insurer gets a message with the call’s number.',
    ],
    insurer: ['Застраховател', 'Insurer'],
    issuedOn: ['Издадена на', 'Issued on'],
    dueOn: ['Срок', 'Due on'],
    prepare: ['Подготви отговор', 'Prepare an answer'],
    acquirer: ['Приемащ застраховател', 'Acquiring insurer'],
    withdraw: ['Оттегли', 'Withdraw'],
    withdrawHelp: [
      'По тази покана вече няма да се приема отчет. Застрахователят получава съобщение.',
      'No report will be taken on this call. The insurer gets a message.',
    ],
    answer: ['Към отчета', 'See the report'],
  },
  filings: {
    title: ['Кой какво е подал', 'Who has filed what'],
    intro: [
      'Редовен отчет се дължи за всяко тримесечие, през което застрахователят има лиценз за „Гражданска отговорност“ в България. Подаденият преди края на тримесечието е предварителен.',
      'A regular report is owed for each quarter in which an insurer is licensed for motor liability in Bulgaria. One sent before the quarter’s end is provisional.',
    ],
    empty: ['За тази година не се дължат отчети.', 'No reports are owed for this year.'],
    prepare: ['Подготви', 'Prepare'],
    unfiled: ['Застрахователи без отчет за {quarter}', 'Insurers that have not filed {quarter}'],
    uncalled: ['Непълни отчети без покана', 'Incomplete reports with no call'],
    overdueCalls: ['Просрочени покани', 'Overdue calls'],
    ownUnfiled: ['Дължим подробен отчет', 'Itemised report to send'],
    ownCalls: ['Покани на КФН без отговор', 'KFN’s calls to answer'],
    ownRefused: ['Последният ви отчет е отхвърлен', 'Your latest report was refused'],
  },
} satisfies Catalogue;

export const fields = {
  quarter: ['Тримесечие', 'Quarter'],
  cedingInsurerCode: ['Прехвърлящ застраховател', 'Ceding insurer'],
  transferOn: ['Дата на прехвърлянето', 'Day of the transfer'],
} satisfies Catalogue;

export const problems = {
  'bad-quarter': ['Въведете тримесечие като 2026Q1.', 'Enter a quarter like 2026Q1.'],
  'report-refused': ['Отчетът е отхвърлен.', 'The report is refused.'],
  'not-a-report': [
    'Коренният елемент „{name}“ не е отчет. Очаква се един от: {names}.',
    'The root element “{name}” is not a report. It must be one of: {names}.',
  ],
  'unknown-element': [
    'Елементът „{name}“ няма място в „{element}“.',
    'The element “{name}” has no place in “{element}”.',
  ],
  'unknown-attribute': ['„{element}“ няма атрибут „{name}“.', '“{element}” has no attribute “{name}”.'],
  'attribute-absent': [
    'В „{element}“ липсва атрибутът „{name}“.',
    '“{element}” lacks the attribute “{name}”.',
  ],
  'bad-attribute': [
    'Атрибутът „{name}“ на „{element}“ не може да бъде „{value}“. Допустими са например: {example}.',
    'The attribute “{name}” of “{element}” cannot be “{value}”. Allowed values include: {example}.',
  ],
  'stray-text': [
    '„{element}“ съдържа текст. Стойностите се подават като атрибути.',
    '“{element}” holds text. Values go in attributes.',
  ],
  'half-missing': [
    'В „{element}“ сумата и валутата или са известни и двете, или и двете са YYY.',
    'In “{element}”, the amount and the currency are either both known or both YYY.',
  ],
  'contract-after-claims': [
    'Всички договори са преди първата щета.',
    'All contracts come before the first claim.',
  ],
  'deletion-needs-correction': [
    'Само коригиращ отчет може да изтрива.',
    'Only a corrective report may delete.',
  ],
  'deletion-with-data': [
    'Запис, който се изтрива, съдържа само идентификатора си.',
    'A record that is deleted holds its identifier and nothing else.',
  ],
  'report-of-another': [
    'Отчетът е от името на застраховател {insurer}, а това не е вашият код.',
    'The report is in the name of insurer {insurer}, which is not your code.',
  ],
  'report-of-nobody': ['Няма застраховател с код {insurer}.', 'No insurer has the code {insurer}.'],
  'quarter-not-begun': ['Тримесечието {quarter} още не е започнало.', 'The quarter {quarter} has not begun.'],
  'quarter-already-filed': [
    'За {quarter} вече е приет отчет № {number}. Грешка се поправя с коригиращ отчет, а пропуск се допълва по покана на надзора.',
    'Report no. {number} is already accepted for {quarter}. A corrective report puts a mistake right, and a gap is filled on the supervisor’s call.',
  ],
  'no-open-call': [
    'Нямате открита покана № {number} за такъв отчет.',
    'You have no open call no. {number} for a report of this kind.',
  ],
  'call-is-for-quarter': ['Покана № {number} е за {quarter}.', 'Call no. {number} is for {quarter}.'],
  'call-is-for-transfer': [
    'Покана № {number} е за прехвърляне от застраховател {insurer} на {day}.',
    'Call no. {number} is for a transfer from insurer {insurer} on {day}.',
  ],
  'transfer-not-yet': [
    'Прехвърлянето е на {day} и не може да се отчете по-рано.',
    'The transfer is on {day}, and cannot be reported earlier.',
  ],
  'transfer-to-itself': [
    'Изберете друг застраховател, а не приемащия.',
    'Choose an insurer other than the acquiring one.',
  ],
  'due-in-the-past': ['Срокът не може да е изтекъл.', 'The due date cannot be in the past.'],
  'due-before-transfer': [
    'Срокът не може да е преди прехвърлянето.',
    'The due date cannot be before the transfer.',
  ],
  'quarter-not-filed': [
    'Застрахователят няма приет редовен отчет за това тримесечие, затова няма какво да допълни.',
    'The insurer has no accepted regular report for this quarter, so it has no gap to fill.',
  ],
  'call-already-open': ['За това вече има открита покана.', 'A call for this is already open.'],
  'call-not-open': [
    'Поканата вече е изпълнена или оттеглена.',
    'The call has already been answered or withdrawn.',
  ],
  'not-a-filed-report': [
    'Само приет редовен отчет може да се обяви за непълен.',
    'Only an accepted regular report can be declared incomplete.',
  ],
  'already-incomplete': [
    'Отчетът вече е обявен за непълен.',
    'The report has already been declared incomplete.',
  ],
  'record-repeated': ['Този запис вече е на ред {line}.', 'This record is already on line {line}.'],
  'identifier-taken': [
    'Идентификаторът „{identifier}“ е на друг запис.',
    'Another record has the identifier “{identifier}”.',
  ],
  'identifier-stays': [
    'Първият идентификатор при един застраховател може да се поправи, но не и да се изтрие.',
    'A record’s first identifier with an insurer can be corrected, but not deleted.',
  ],
  'nothing-to-correct': [
    'Такъв запис не е отчетен. Коригиращият отчет не добавя записи.',
    'No such record has been reported. A corrective report adds none.',
  ],
  'mandatory-absent': [
    'Липсва задължителното поле {field} („{attribute}“). Ако стойността не е известна, подайте кода за липсваща стойност.',
    'The mandatory field {field} (“{attribute}”) is absent. If its value is not known, send its missing-value code.',
  ],
  'none-at-the-start': [
    'Полето {field} („{attribute}“) трябва да има стойност от началото на договора, {day}.',
    'Field {field} (“{attribute}”) must have a value from the contract’s start, {day}.',
  ],
  'before-the-start': [
    'Полето {field} („{attribute}“) има дата преди началото на договора или събитието, {day}.',
    'Field {field} (“{attribute}”) is dated before the contract’s start or the event, {day}.',
  ],
  'after-the-period': [
    '„{attribute}“ от {day} стига след {lastDay}, последния ден, който отчетът обхваща.',
    '“{attribute}” of {day} reaches past {lastDay}, the last day that the report covers.',
  ],
  'born-after-the-contract': [
    'Годината на раждане е след началото на договора.',
    'The year of birth is after the contract’s start.',
  ],
  'constant-needs-correction': [
    '„{attribute}“ е постоянна данна и е отчетена като „{stored}“. Променя се само с коригиращ отчет.',
    '“{attribute}” is a constant, and was reported as “{stored}”. Only a corrective report changes it.',
  ],
  'value-needs-correction': [
    '„{attribute}“ за {day} вече е отчетено като „{stored}“. Нова стойност се подава със своя дата, а грешна се поправя с коригиращ отчет.',
    '“{attribute}” for {day} was reported as “{stored}”. A new value takes its own day, and a wrong one a corrective report.',
  ],
  'value-not-reported': [
    '„{attribute}“ за {day} не е отчетено с тези стойности. За изтриване ги повторете точно.',
    '“{attribute}” for {day} was not reported with these values. To delete it, repeat them exactly.',
  ],
  'two-values-a-day': [
    '„{attribute}“ има две стойности за {day}. Подайте само тази в края на деня.',
    '“{attribute}” has two values for {day}. Send only the one at the end of the day.',
  ],
  'two-sums-a-day': [
    '„{attribute}“ се повтаря за {day}. Подайте един сбор за всеки ден и валута.',
    '“{attribute}” is repeated for {day}. Send one sum for each day and currency.',
  ],
  'claim-needs-sub-claim': [
    'Щетата трябва да има поне една частична щета.',
    'A claim needs at least one sub-claim.',
  ],
  'not-of-this-kind': [
    '„{attribute}“ се попълва само при частична щета от вид „{kind}“. Подайте YYY или отделете нова частична щета.',
    '“{attribute}” belongs to a sub-claim of the kind “{kind}”. Send YYY, or make it a sub-claim of its own.',
  ],
  'closed-before-open': [
    'Частичната щета е закрита на {day}, без да е била открита. Ако е открита или възобновена в същия ден, подайте „open“ с предходната дата.',
    'The sub-claim is closed on {day} without being open. If it opened or reopened that same day, date “open” a day earlier.',
  ],
  'lawsuit-ends-before-start': [
    'Делото от {day} завършва преди да започне.',
    'The lawsuit of {day} ends before it starts.',
  ],
  'lawsuits-overlap': [
    'Делото от {day} се застъпва със следващото. Подайте ги като едно: вида и началото на първото и края на последното.',
    'The lawsuit of {day} overlaps the next. Send them as one: the type and start of the first, and the end of the last.',
  ],
  'unknown-contract': [
    'Сред вашите договори няма „{identifier}“ на застраховател {insurer}.',
    'Your contracts do not include “{identifier}” of insurer {insurer}.',
  ],
  'contract-held-by-another': [
    'На {day} договорът „{identifier}“ на застраховател {insurer} е бил при друг застраховател. Посочете него и неговия идентификатор.',
    'On {day}, contract “{identifier}” of insurer {insurer} was with another insurer. Name that one and its identifier.',
  ],
  'contract-has-claims': [
    'Към договора има щети ({count}). Изтрийте ги или ги отнесете към друг договор в същия отчет.',
    'The contract has claims ({count}). Delete them, or point them at another contract, in the same report.',
  ],
  'claims-keep-old-identifier': [
    'Има щети ({count}), които сочат договора с премахнатия идентификатор. Поправете „contract“ и в тях, в същия отчет.',
    'Claims ({count}) still name the contract by the identifier that is taken away. Correct their “contract” too, in the same report.',
  ],
  'no-longer-held': [
    'Записът е прехвърлен. Само новият застраховател може да направи тази промяна.',
    'The record has been transferred. Only its new insurer may make this change.',
  ],
  'not-held-on-day': [
    '„{attribute}“ е за {day}, когато записът е бил при друг застраховател.',
    '“{attribute}” is for {day}, when the record was with another insurer.',
  ],
  'not-in-portfolio': [
    'Прехвърлящият застраховател не държи такъв запис.',
    'The ceding insurer holds no such record.',
  ],
  'transfer-too-early': [
    'Прехвърлянето трябва да е след {day}, откогато записът носи сегашния си идентификатор.',
    'The transfer must come after {day}, since when the record has had its present identifier.',
  ],
} satisfies Catalogue;

export const events = {
  'send-itemised': ['Подаване на подробен отчет', 'Sending an itemised report'],
  'import-itemised': ['Зареждане на подробен отчет с команда', 'Importing an itemised report by command'],
  'check-itemised': ['Проверка на подробен отчет', 'Checking an itemised report'],
  'list-itemised-reports': ['Списък на подробните отчети', 'Listing itemised reports'],
  'read-receipt': ['Преглед на разписка за отчет', 'Reading a report’s receipt'],
  'read-itemised-progress': ['Ход на проверката на отчет', 'Following a report’s check'],
  'download-receipt': ['Изтегляне на разписка за отчет', 'Downloading a report’s receipt'],
  'download-itemised': ['Изтегляне на подробен отчет', 'Downloading an itemised report'],
  'declare-incomplete': ['Обявяване на отчет за непълен', 'Declaring a report incomplete'],
  'issue-call': ['Издаване на покана за отчет', 'Issuing a call for a report'],
  'withdraw-call': ['Оттегляне на покана за отчет', 'Withdrawing a call for a report'],
  'list-calls': ['Списък на поканите за отчети', 'Listing calls for reports'],
  'list-itemised-filings': ['Преглед на подадените тримесечия', 'Listing the filed quarters'],
  'summarise-itemised-filings': ['Преброяване на дължимите отчети', 'Counting the reports that are owed'],
} satisfies Catalogue;

export const codes = {
  itemisedKind: {
    regular: ['Редовен', 'Regular'],
    'gap-filling': ['Допълващ', 'Gap-filling'],
    corrective: ['Коригиращ', 'Corrective'],
    transfer: ['Прехвърляне на портфейл', 'Portfolio transfer'],
  },
  itemisedState: {
    checking: ['Проверява се', 'Being checked'],
    accepted: ['Приет', 'Accepted'],
    refused: ['Отхвърлен', 'Refused'],
    incomplete: ['Непълен', 'Incomplete'],
  },
  quarterState: {
    filed: ['Подаден', 'Filed'],
    provisional: ['Предварителен', 'Provisional'],
    incomplete: ['Непълен', 'Incomplete'],
    called: ['С покана', 'Called'],
    missing: ['Липсва', 'Missing'],
    running: ['Още не се дължи', 'Not yet due'],
  },
  callState: {
    open: ['Открита', 'Open'],
    overdue: ['Просрочена', 'Overdue'],
    answered: ['Изпълнена', 'Answered'],
    withdrawn: ['Оттеглена', 'Withdrawn'],
  },
  itemisedLevel: {
    contract: ['Договор', 'Contract'],
    claim: ['Щета', 'Claim'],
    subClaim: ['Частична щета', 'Sub-claim'],
  },
  contractStatus: {
    live: ['В сила', 'In force'],
    suspended: ['Спрян', 'Suspended'],
    ended: ['Прекратен', 'Ended'],
  },
  vehicleCategory: {
    car: ['Леки автомобили', 'Cars'],
    'two-wheeler': ['Мотоциклети и мотопеди', 'Motorcycles and mopeds'],
    bus: ['Автобуси', 'Buses'],
    truck: ['Товарни автомобили', 'Trucks'],
    'tractor-unit': ['Влекачи', 'Tractor units'],
    trailer: ['Ремаркета', 'Trailers'],
    machine: ['Трактори и машини', 'Tractors and machines'],
    other: ['Други', 'Other'],
  },
  modeOfUse: {
    general: ['Обща употреба', 'General use'],
    taxi: ['Такси', 'Taxi'],
    rental: ['Под наем', 'Rental'],
    'driving-school': ['Учебно', 'Driving school'],
    haulage: ['Превоз на товари', 'Haulage'],
    passengers: ['Превоз на пътници', 'Passenger transport'],
    other: ['Друга', 'Other'],
  },
  grouping: { individual: ['Индивидуален', 'Individual'], fleet: ['Автопарк', 'Fleet'] },
  paymentFrequency: {
    single: ['Еднократно', 'Single premium'],
    yearly: ['Годишно', 'Yearly'],
    'half-yearly': ['На шест месеца', 'Half-yearly'],
    quarterly: ['На три месеца', 'Quarterly'],
    monthly: ['Месечно', 'Monthly'],
    other: ['Друго', 'Other'],
  },
  subClaimKind: {
    vehicle: ['Превозно средство', 'Vehicle'],
    injury: ['Телесно увреждане', 'Injury'],
    property: ['Друго имущество', 'Other property'],
  },
  subClaimStatus: { open: ['Открита', 'Open'], closed: ['Закрита', 'Closed'] },
  lawsuitType: {
    compensation: ['За обезщетение', 'For compensation'],
    recourse: ['Регресно', 'For recourse'],
    other: ['Друго', 'Other'],
  },
} satisfies Catalogue;
