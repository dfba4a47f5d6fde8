import type { Catalogue } from './catalogue';

export const problems = {
  'bad-quarter': ['Въведете тримесечие като 2026Q1.', 'Enter a quarter like 2026Q1.'],
  'report-refused': ['Отчетът е отхвърлен.', 'The report is refused.'],
  'xml-unknown-encoding': [
    'Кодирането „{encoding}“ не е познато. Запишете файла в UTF-8.',
    'The encoding “{encoding}” is not known. Save the file as UTF-8.',
  ],
  'xml-wrong-encoding': [
    'Този ред не е в кодиране {encoding}. Посочете истинското кодиране в XML декларацията или запишете файла в UTF-8.',
    'This line is not in {encoding}. Name the true encoding in the XML declaration, or save the file as UTF-8.',
  ],
  'xml-has-dtd': ['DTD не се допуска. Премахнете реда DOCTYPE.', 'A DTD is not allowed. Remove the DOCTYPE.'],
  'xml-malformed': [
    'Файлът не е правилно построен XML ({detail}) Прочетен е само дотук.',
    'The file is not well-formed XML: {detail} It was read only this far.',
  ],
  'xml-too-deep': [
    'Елементите са вложени на повече от {limit} нива.',
    'The elements are nested more than {limit} levels deep.',
  ],
  'xml-too-many-records': [
    'Файлът има над {limit, number} записа.',
    'The file has more than {limit, number} records.',
  ],
  'xml-record-too-long': [
    'Един запис е над {limit, number} знака.',
    'One record is over {limit, number} characters long.',
  ],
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
