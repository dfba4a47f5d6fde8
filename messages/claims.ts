import type { Catalogue } from './catalogue';

export const text = {
  claims: {
    title: ['Претенции', 'Claims'],
    claim: ['Претенция', 'Claim'],
    titleOf: ['Претенция {number}', 'Claim {number}'],
    intro: [
      'Предявените и изплатените претенции на всички застрахователи и на Фонда (чл. 12).',
      'The claims made and paid, of all insurers and of the Fund (art. 12).',
    ],
    introOwn: [
      'Вашите претенции, както са в регистъра (чл. 12). Подават се ежедневно чрез API, с файл или оттук.',
      'Your claims, as the register has them (art. 12). Report them daily through the API, by file or here.',
    ],
    empty: [
      'Още няма претенции. Застрахователите ги подават чрез API или с файл.',
      'There are no claims yet. Insurers report them through the API or by file.',
    ],
    found: ['Намерени претенции', 'Claims found'],
    ofPolicy: ['Претенции по полицата', 'Claims under this policy'],
    fund: ['Гаранционен фонд', 'Guarantee Fund'],
    add: ['Нова претенция', 'New claim'],
    addFunds: ['Нова претенция към Фонда', 'New claim against the Fund'],
    correct: ['Поправи', 'Correct'],
    correctTitle: ['Поправка на претенция', 'Correct a claim'],
    event: ['Събитие', 'Event'],
    policy: ['Полица и застраховано МПС', 'Policy and insured vehicle'],
    policyHelp: [
      'МПС се посочва при групова полица. Претенциите по „Каско“ и тези към Фонда може да са без полица.',
      'Name the vehicle under a group policy. Casco claims and those against the Fund need no policy.',
    ],
    hostHelp: [
      'Само за полица, сключена в друга държава членка',
      'Only for a policy written in another member state',
    ],
    objectHelp: ['Регистрационен номер или код от списъка', 'A plate, or a code from the list'],
    amounts: ['Размер', 'Amounts'],
    currencyHelp: ['Празно: евро, а преди 2026 г. лева', 'Empty: euro, or leva before 2026'],
    ledger: ['Движения', 'Movements'],
    ledgerHelp: [
      'Записите не се променят и не се изтриват. Грешка се поправя с ново движение.',
      'Entries are never changed or deleted. A mistake is put right by a further movement.',
    ],
    noMovements: ['Няма движения.', 'There are no movements.'],
    addMovement: ['Ново движение', 'Add a movement'],
    movementHelp: [
      'Всяка сума е разлика със знак. Плащане и възобновяване вървят с промяна на резерва. Част без своя дата е с датата на движението.',
      'Each amount is a difference, with its sign. A payment or a reopening comes with a reserve change. A part with no date of its own takes the movement’s.',
    ],
    reserveNow: ['Сега резервът е {reserve}', 'The reserve is now {reserve}'],
    ownCurrencyHelp: ['Празно: {currency}', 'Empty: {currency}'],
    notes: ['Бележки', 'Notes'],
    refusedOn: ['Отказ {day}', 'Refused {day}'],
    reopenedOn: ['Възобновяване {day}', 'Reopened {day}'],
    tooEarly: [
      'Претенцията е предявена едва на {day}, затова е показана към днес.',
      'The claim was filed only on {day}, so it is shown as it is today.',
    ],
    insuredVehicle: ['МПС в регистъра', 'Vehicle in the register'],
    noneOfPolicy: ['По тази полица няма претенции.', 'There is no claim under this policy.'],
    pastView: [
      'Състоянието и сумите са към края на {day}.',
      'The status and the sums are as at the end of {day}.',
    ],
    incomplete: [
      'Липсва мястото на събитието, което Приложение № 2 изисква.',
      'The place of the event is missing, and Annex 2 requires it.',
    ],
    reportedLate: [
      'Подадена е на {day}, а срокът беше {dueOn}. КФН е уведомена.',
      'It was reported on {day}, and was due on {dueOn}. KFN has been told.',
    ],
    late: ['{insurer}: {count, number} бр.', '{insurer}: {count, number} in all'],
    dueOn: ['срок {day}', 'due on {day}'],
  },
  timeliness: {
    title: ['Срочност на претенциите', 'Timeliness of claims'],
    intro: [
      'Колко от претенциите и промените на резерв, подадени от {from} до {to}, са дошли след срока (чл. 13).',
      'How many of the claims and reserve changes reported from {from} to {to} came after their term (art. 13).',
    ],
    chart: ['Претенции по код на застраховател', 'Claims by insurer code'],
    claims: ['Претенции', 'Claims'],
    reserveChanges: ['Промени на резерв', 'Reserve changes'],
    late: ['От тях закъснели', 'Of them late'],
    longest: ['Най-дълго закъснение, дни', 'Longest delay, days'],
    empty: [
      'През този период застрахователите не са подали нищо.',
      'Insurers reported nothing in this period.',
    ],
  },
} satisfies Catalogue;

export const problems = {
  'first-reserve-not-positive': [
    'Първоначалният резерв трябва да е над 0.',
    'The first reserve must be above 0.',
  ],
  'before-the-event': ['Датата е преди датата на събитието.', 'The date is before the date of the event.'],
  'claim-needs-policy': [
    'Претенция по „Гражданска отговорност“ посочва номер на полица. Без полица са само претенциите по „Каско“ и тези на Фонда (код GF).',
    'A liability claim names its policy. Only casco claims and the Fund’s own (code GF) need none.',
  ],
  'unknown-policy': [
    'Застрахователят няма полица „Гражданска отговорност“ с този номер. Заредете първо полицата.',
    'The insurer has no liability policy with this number. Load the policy first.',
  ],
  'vehicle-not-on-policy': [
    'Полицата не покрива превозно средство с тази рама и този регистрационен номер.',
    'The policy covers no vehicle with this chassis number and plate.',
  ],
  'claim-needs-vehicle': [
    'Полицата е групова. Посочете рамата на застрахованото превозно средство, а ако тя се повтаря, и регистрационния му номер.',
    'This is a group policy. Give the insured vehicle’s chassis number, and its plate too if that number repeats.',
  ],
  'event-outside-cover': [
    'Събитието е извън срока на покритие на полицата.',
    'The event is outside the policy’s cover.',
  ],
  'claim-has-movements': [
    'По претенцията вече има движения, затова първоначалният резерв и валутата не се променят. Подайте ново движение.',
    'The claim has movements, so its first reserve and its currency cannot change. Send a further movement.',
  ],
  'event-after-movements': [
    'По претенцията вече има движение с по-ранна дата.',
    'The claim already has a movement of an earlier date.',
  ],
  'unknown-claim': [
    'Застрахователят няма претенция с този номер. Заредете първо претенцията.',
    'The insurer has no claim with this number. Load the claim first.',
  ],
  'movement-differs': [
    'Движение с този номер вече е записано с други стойности. Поправете го с ново движение.',
    'A movement with this reference is stored with other values. Put it right with a further movement.',
  ],
  'payment-needs-reserve-change': [
    'При плащане се посочва и промяната на резерва, дори да е 0.',
    'A payment needs a reserve change, even one of 0.',
  ],
  'not-the-claims-currency': [
    'Претенцията се води в {currency}. Само претенция в левове може да продължи в евро.',
    'The claim is kept in {currency}. Only a claim in leva may go on in euro.',
  ],
  'claim-turns-to-euro-once': [
    'Претенцията преминава от левове в евро веднъж: движение в левове не може да е след движение в евро.',
    'A claim turns from leva to euro once: no movement in leva may follow one in euro.',
  ],
  'reserve-below-zero': [
    'С това движение резервът пада под 0. Промяната е разлика, а не новата стойност.',
    'This movement would take the reserve below 0. The change is a difference, not the new total.',
  ],
  'paid-below-zero': [
    'С това движение изплатената сума пада под 0.',
    'This movement would take the sum paid below 0.',
  ],
  'court-amount-not-positive': [
    'Цената на иска трябва да е над 0.',
    'The amount claimed in court must be above 0.',
  ],
  'casco-needs-plate': [
    'По „Каско“ увреденият обект е МПС. Посочете регистрационния му номер.',
    'Under casco the damaged object is a vehicle. Give its plate.',
  ],
  'basis-needs-protocol': [
    'При основание 1, 2 или 3 се посочва номерът на протокола. За двустранен протокол без номер дайте номера на претенцията.',
    'Basis 1, 2 or 3 needs the protocol’s number. For an agreed statement that has none, give the claim’s number.',
  ],
  'place-not-in-country': [
    'Мястото не отговаря на държавата: в България се посочва код по ЕКАТТЕ, а в чужбина 00000.',
    'The place does not match the country: Bulgaria takes an EKATTE code, and any other country 00000.',
  ],
  'policy-abroad-not-reported': [
    'Полицата още не е отчетена сред сключените в тази държава.',
    'The policy is not yet among those reported for that country.',
  ],
  'claim-exists': [
    'Претенция с този номер вече е записана с други данни. Подайте корекция.',
    'A claim with this number is stored with other data. Send a correction.',
  ],
  'empty-movement': [
    'Движението няма нито сума, нито дата на отказ.',
    'The movement has neither an amount nor a date of refusal.',
  ],
  'reopening-needs-reserve-change': [
    'При възобновяване се посочва и промяната на резерва.',
    'A reopening needs a reserve change.',
  ],
  'date-without-amount': [
    'Посочена е дата за тази сума, но самата сума липсва.',
    'A date is given for this amount, but the amount is missing.',
  ],
  'expenses-in-leva-or-euro': [
    'Разходите за уреждане се подават в евро или в левове.',
    'Expenses are reported in euro or in leva.',
  ],
  'refused-and-reopened': [
    'Отказ и възобновяване от един ден се подават като две движения, в техния ред.',
    'A refusal and a reopening of one day are two movements, sent in their order.',
  ],
  'payment-leaves-reserve': [
    'Плащането не намалява резерва. Приложение № 2 изисква резервът да се коригира с платената сума.',
    'The payment does not lower the reserve. Annex 2 asks for the reserve to be adjusted by the sum paid.',
  ],
  'claim-number-fixed': ['Номерът на претенцията не се променя.', 'A claim’s number cannot change.'],
  'another-claim': ['Номерът не е на тази претенция.', 'This is not the number of this claim.'],
  'before-filing': ['Претенцията е предявена след тази дата.', 'The claim was filed after this date.'],
  'too-many-items': [
    'Един пакет има най-много {limit, number} записа.',
    'A batch has at most {limit, number} items.',
  ],
} satisfies Catalogue;

export const events = {
  'report-claim': ['Подаване на претенция', 'Reporting a claim'],
  'correct-claim': ['Поправка на претенция', 'Correcting a claim'],
  'add-movement': ['Движение по претенция', 'A movement of a claim'],
  'report-claims-batch': ['Пакет от претенции и движения', 'A batch of claims and movements'],
  'list-claims': ['Списък на претенции', 'List of claims'],
  'read-claim': ['Четене на претенция', 'Reading a claim'],
  'show-claim': ['Преглед на претенция', 'Viewing a claim'],
  'report-timeliness': ['Справка за срочност на претенциите', 'Report on the timeliness of claims'],
} satisfies Catalogue;

export const fields = {
  eventDate: ['Дата на събитието', 'Event date'],
  filedOn: ['Дата на предявяване', 'Filed on'],
  reserve: ['Първоначален резерв', 'First reserve'],
  claimType: ['Тип на претенция', 'Claim type'],
  damageKind: ['Вид вреди', 'Kind of damage'],
  claimNumber: ['Номер на претенция', 'Claim number'],
  reference: ['Номер на движение', 'Reference'],
  reserveChange: ['Промяна на резерва', 'Reserve change'],
  payment: ['Плащане', 'Payment'],
  reserveLeft: ['Резерв', 'Reserve'],
  paid: ['Платено', 'Paid'],
  ledgerCurrency: ['Валута на резерва и плащанията', 'Currency of the reserve and payments'],
  expenseReserve: ['Резерв за разходи', 'Expense reserve'],
  expensesPaid: ['Платени разходи', 'Expenses paid'],
  from: ['От', 'From'],
  to: ['До', 'To'],
  flag: ['Отбелязани', 'Flagged'],
  recourse: ['Регресна претенция', 'Recourse'],
  totalLoss: ['Тотална щета', 'Total loss'],
  damagedObject: ['Увреден обект', 'Damaged object'],
  eventCountry: ['Държава на събитието', 'Country of the event'],
  eventSettlement: ['Място на събитието', 'Place of the event'],
  eventType: ['Тип на събитието', 'Type of event'],
  courtAmount: ['Цена на иска', 'Amount claimed in court'],
  courtCurrency: ['Валута на иска', 'Currency of the court claim'],
  basis: ['Основание', 'Basis'],
  protocolNumber: ['Номер на протокол', 'Protocol number'],
  registeredAt: ['Регистрирана на', 'Registered at'],
  paidAt: ['Платено на', 'Paid at'],
  expenseReserveChange: ['Промяна на резерва за разходи', 'Expense reserve change'],
  expenseReserveOn: ['Дата на промяна на резерва за разходи', 'Expense reserve changed on'],
  expensePayment: ['Плащане на разход', 'Expense payment'],
  expensePaidOn: ['Дата на плащане на разход', 'Expense paid on'],
  expenseCurrency: ['Валута на разходите', 'Currency of expenses'],
  refusedOn: ['Отказана на', 'Refused on'],
  reopenedOn: ['Възобновена на', 'Reopened on'],
} satisfies Catalogue;

export const codes = {
  claimType: {
    liability: ['Гражданска отговорност', 'Liability'],
    casco: ['Каско', 'Casco'],
  },
  damageKind: {
    '1': ['Имуществени', 'Property'],
    '2': ['Неимуществени', 'Bodily injury or death'],
  },
  claimStatus: {
    '0': ['Регистрирана', 'Registered'],
    '1': ['Частично платена', 'Partly paid'],
    '2': ['Отказана', 'Refused'],
    '3': ['Затворена', 'Closed'],
  },
  claimFlag: {
    late: ['Закъсняла', 'Late'],
    'outside-cover': ['Извън покритие', 'Outside cover'],
    incomplete: ['Непълна', 'Incomplete'],
  },
  claimBasis: {
    '1': ['Констативен протокол', 'Police report of findings'],
    '2': ['Протокол за ПТП', 'Police accident protocol'],
    '3': ['Двустранен констативен протокол', 'Agreed statement'],
    '4': ['Декларация', 'Declaration'],
    '5': ['Служебна бележка', 'Official note'],
    '6': ['Друго', 'Other'],
  },
  eventType: {
    collision: ['Сблъсък между МПС', 'Collision of vehicles'],
    parked: ['Удар в паркирано МПС', 'Hitting a parked vehicle'],
    pedestrian: ['Удар в пешеходец или велосипедист', 'Hitting a pedestrian or cyclist'],
    obstacle: ['Удар в препятствие', 'Hitting an obstacle'],
    overturning: ['Преобръщане', 'Overturning'],
    animal: ['Удар в животно', 'Hitting an animal'],
    fire: ['Пожар', 'Fire'],
    theft: ['Кражба', 'Theft'],
    vandalism: ['Злоумишлени действия', 'Vandalism'],
    nature: ['Природно бедствие', 'Natural hazard'],
    other: ['Друго', 'Other'],
  },
  damagedObject: {
    ZZZ100: ['Недвижимо имущество', 'Real estate'],
    ZZZ200: ['Движимо имущество', 'Movable property'],
    ZZZ300: ['Неизвестно МПС', 'Unknown vehicle'],
    ZZZ400: ['Пострадало лице', 'Injured person'],
    ZZZ500: ['Неокомплектовани данни', 'Incomplete data'],
    ZZZ800: ['ПТП с един участник', 'Single-vehicle accident'],
    ZZZ900: ['Невъведен участник в ПТП', 'Participant not entered'],
    ZZZ901: ['МПС с чуждестранна регистрация', 'Vehicle registered abroad'],
  },
} satisfies Catalogue;
