import type { Catalogue } from './catalogue';

export const text = {
  accidents: {
    title: ['Пътнотранспортни произшествия', 'Road accidents'],
    intro: [
      'Протоколите на пътната полиция, застрахователите и Фонда. Всеки протокол води към своето произшествие.',
      'The protocols of the traffic police, the insurers and the Fund. Each leads to its accident.',
    ],
    introOwn: [
      'Протоколите, които сте подали. Всеки води към претенциите ви по същото произшествие.',
      'The protocols that you have reported. Each leads to your claims from the same accident.',
    ],
    empty: [
      'Още няма протоколи. Подават ги пътната полиция, застрахователите и Фондът.',
      'There are no protocols yet. The traffic police, the insurers and the Fund report them.',
    ],
    add: ['Въведи протокол', 'Enter a protocol'],
    edit: ['Поправка на протокол', 'Correct a protocol'],
    open: ['Отвори протокола', 'Open the protocol'],
    correct: ['Поправи', 'Correct'],
    withdraw: ['Оттегли', 'Withdraw'],
    withdrawHelp: [
      'За протокол, подаден по погрешка. Той остава в регистъра с историята си, но не е част от произшествие.',
      'For a protocol reported in error. It stays in the register with its history, and belongs to no accident.',
    ],
    withdrawn: ['Оттеглен', 'Withdrawn'],
    withdrawnHelp: [
      'Протоколът е оттеглен и не е част от произшествие. Оттеглянето се отменя с поправка.',
      'This protocol is withdrawn, and belongs to no accident. A correction can take that back.',
    ],
    accident: ['Произшествие', 'Accident'],
    accidentOn: ['Произшествие от {day}', 'Accident of {day}'],
    protocol: ['Протокол', 'Protocol'],
    protocols: ['Протоколи', 'Protocols'],
    protocolName: [
      '{kind, select, 1 {КП} 2 {ППТП} 3 {ДКП} other {Документ}} № {number}',
      '{kind, select, 1 {Report no.} 2 {Protocol no.} 3 {Statement no.} other {Document no.}} {number}',
    ],
    protocolOf: ['{name} от {day}', '{name} of {day}'],
    protocolNumber: ['Номер на протокол', 'Protocol number'],
    findingPeriod: [
      'Без начална дата се търси една година назад.',
      'With no first date, it looks one year back.',
    ],
    protocolDate: ['Дата на протокола', 'Date of the protocol'],
    place: ['Място', 'Place'],
    a: ['МПС А', 'Vehicle A'],
    b: ['МПС В', 'Vehicle B'],
    atFault: ['Причинител', 'At fault'],
    participant: ['Участник', 'Participant'],
    otherParticipant: ['Друг участник', 'Other participant'],
    participants: ['Участници', 'Participants'],
    participantsHelp: [
      'Според регистрите на МПС и на полиците, към деня на произшествието.',
      'As the vehicle and policy registers have them on the day of the accident.',
    ],
    coverThatDay: ['„Гражданска отговорност“ в този ден', 'Liability cover that day'],
    insured: ['Застраховано', 'Insured'],
    partOfDay: ['За част от деня', 'For part of the day'],
    uninsured: ['Без застраховка', 'Uninsured'],
    notInRegister: ['Не е в регистъра', 'Not in the register'],
    claims: ['Претенции', 'Claims'],
    ownClaims: ['Вашите претенции', 'Your claims'],
    noClaims: ['Няма претенции по това произшествие.', 'There is no claim from this accident.'],
    byVehicle: ['по дата и МПС', 'by date and vehicle'],
    recourse: ['Регрес', 'Recourse'],
    twice: ['Предявена два пъти', 'Claimed twice'],
    owner: ['Собственик', 'Owner'],
    driver: ['Водач', 'Driver'],
    persons: ['Собственици и водачи', 'Owners and drivers'],
    personsHelp: [
      'Показват се в протоколите, заедно с причините за поправките. Данните от пътната полиция не съдържат лица.',
      'They appear in the protocols, with the reasons for corrections. Data from the traffic police names nobody.',
    ],
    numberHelp: [
      'За документ без номер: номерът на претенцията.',
      'For a document with no number, give the claim’s.',
    ],
    insurerHelp: ['Само когато данните са от застраховател.', 'Only when the data comes from an insurer.'],
    placeHelp: ['Задължително за събитие в България.', 'Required for an event in Bulgaria.'],
    plateHelp: [
      'Или код: ZZZ100 недвижимо и ZZZ200 движимо имущество, ZZZ300 неизвестно МПС, ZZZ400 пострадало лице, ZZZ500 непълни данни, ZZZ800 няма друг участник, ZZZ900 невъведен участник, ZZZ901 чуждестранно МПС.',
      'Or a code: ZZZ100 real and ZZZ200 movable property, ZZZ300 unknown vehicle, ZZZ400 injured person, ZZZ500 incomplete data, ZZZ800 no other participant, ZZZ900 participant not entered, ZZZ901 foreign vehicle.',
    ],
    keyHelp: [
      'Ако са сгрешени видът, номерът, произходът или датата на събитието, оттеглете протокола и го въведете наново.',
      'If the kind, the number, the origin or the event date is wrong, withdraw the protocol and enter it anew.',
    ],
    findingHelp: {
      'uninsured-at-fault': [
        'В регистъра няма „Гражданска отговорност“ за причинителя в деня на произшествието. Увредените лица може да имат право на обезщетение от Фонда.',
        'The register has no liability cover for the party at fault on the day of the accident. The injured parties may have a claim against the Fund.',
      ],
      'claimed-twice': [
        'Вредите по едно и също МПС са предявени пред повече от един застраховател или и пред Фонда. Нито една от тези претенции не е регресна или отказана.',
        'The damage to one vehicle is claimed from more than one insurer, or from the Fund as well. None of these claims is a recourse or has been refused.',
      ],
    },
  },
} as const satisfies Catalogue;

export const problems = {
  'not-your-origin': [
    'МВР подава и променя само протоколи с произход K, а застрахователят само своите, с произход Z.',
    'MVR reports and changes only protocols of origin K, and an insurer only its own, of origin Z.',
  ],
  'insurer-of-origin': [
    'Код на застраховател се посочва, когато произходът е застраховател (Z), и само тогава.',
    'An insurer’s code is given when the origin is an insurer (Z), and only then.',
  ],
  'police-protocol-needs-date': [
    'Датата на протокола е задължителна за КП и ППТП.',
    'A police report or protocol (kinds 1 and 2) needs its date.',
  ],
  'not-yet-happened': ['Датата не може да е в бъдещето.', 'The date cannot be in the future.'],
  'no-persons-from-police': [
    'Собственик и водач не се въвеждат, когато данните са от пътната полиция.',
    'No owner or driver is entered when the data comes from the traffic police.',
  ],
  'needs-known-vehicle': [
    'Въвежда се само при известно МПС: с регистрационен номер, с код ZZZ901 или с код ZZZ500 и рама.',
    'This is entered only for a known vehicle: one with a plate, with the code ZZZ901, or with ZZZ500 and a chassis number.',
  ],
  'insurer-with-policy': [
    'Застрахователят и полицата се посочват заедно. За МПС без полица оставете и двете празни.',
    'The insurer and the policy go together. For a vehicle with no policy, leave both empty.',
  ],
  'nobody-at-fault': [
    'Кодът ZZZ800 означава, че няма втори участник, затова причинител е другият.',
    'The code ZZZ800 says that there was no second participant, so the other one is at fault.',
  ],
  'same-participant': [
    'МПС А и МПС В са едно и също. При произшествие с един участник посочете ZZZ800.',
    'A and B are the same vehicle. For an accident with one participant, give ZZZ800.',
  ],
  'company-cannot-drive': [
    'Водачът е физическо лице, с ЕГН или ЛНЧ.',
    'A driver is a natural person, with an EGN or an LNCh.',
  ],
  'protocol-exists': [
    'Този протокол вече е вписан. Намерете го по номера му и го поправете.',
    'This protocol is already in the register. Find it by its number, and correct it.',
  ],
  'protocol-key-stands': [
    'Видът, номерът, произходът и датата на събитието не се променят. Оттеглете протокола и го въведете наново.',
    'The kind, the number, the origin and the event date cannot change. Withdraw the protocol and enter it anew.',
  ],
  'protocol-changed': [
    'Протоколът е променен, след като го отворихте. Вижте промяната в историята му и го отворете отново.',
    'The protocol has changed since you opened it. See the change in its history, and open it again.',
  ],
} as const satisfies Catalogue;

export const events = {
  'search-protocols': ['Търсене на протоколи за ПТП', 'Accident protocols searched'],
  'show-accident': ['Преглед на произшествие', 'Accident viewed'],
  'read-accident': ['Четене на произшествие', 'Accident read'],
  'open-protocol': ['Отваряне на протокол за поправка', 'Protocol opened for correction'],
  'save-protocol': ['Въвеждане или поправка на протокол', 'Protocol entered or corrected'],
  'report-protocol': ['Подаване на протокол за ПТП', 'Accident protocol reported'],
  'report-protocols': ['Подаване на пакет протоколи за ПТП', 'Batch of accident protocols reported'],
  'withdraw-protocol': ['Оттегляне на протокол за ПТП', 'Accident protocol withdrawn'],
} as const satisfies Catalogue;

export const fields = {
  origin: ['Произход на данните', 'Origin'],
  aVin: ['МПС А: рама', 'Vehicle A: chassis number'],
  aPlate: ['МПС А: регистрационен номер или код', 'Vehicle A: plate or code'],
  aOwnerIdType: ['МПС А: вид идентификатор на собственика', 'Vehicle A: owner’s type of identifier'],
  aOwnerId: ['МПС А: идентификатор на собственика', 'Vehicle A: owner’s identifier'],
  aOwnerName: ['МПС А: име на собственика', 'Vehicle A: owner’s name'],
  aDriverIdType: ['МПС А: вид идентификатор на водача', 'Vehicle A: driver’s type of identifier'],
  aDriverId: ['МПС А: идентификатор на водача', 'Vehicle A: driver’s identifier'],
  aDriverName: ['МПС А: име на водача', 'Vehicle A: driver’s name'],
  aInsurerCode: ['МПС А: код на застрахователя', 'Vehicle A: insurer’s code'],
  aPolicyNumber: ['МПС А: номер на полица', 'Vehicle A: policy number'],
  bVin: ['МПС В: рама', 'Vehicle B: chassis number'],
  bPlate: ['МПС В: регистрационен номер или код', 'Vehicle B: plate or code'],
  bOwnerIdType: ['МПС В: вид идентификатор на собственика', 'Vehicle B: owner’s type of identifier'],
  bOwnerId: ['МПС В: идентификатор на собственика', 'Vehicle B: owner’s identifier'],
  bOwnerName: ['МПС В: име на собственика', 'Vehicle B: owner’s name'],
  bDriverIdType: ['МПС В: вид идентификатор на водача', 'Vehicle B: driver’s type of identifier'],
  bDriverId: ['МПС В: идентификатор на водача', 'Vehicle B: driver’s identifier'],
  bDriverName: ['МПС В: име на водача', 'Vehicle B: driver’s name'],
  bInsurerCode: ['МПС В: код на застрахователя', 'Vehicle B: insurer’s code'],
  bPolicyNumber: ['МПС В: номер на полица', 'Vehicle B: policy number'],
  atFault: ['Причинител на ПТП', 'At fault'],
  withdrawn: ['Оттеглен', 'Withdrawn'],
  finding: ['Констатация', 'Finding'],
} as const satisfies Catalogue;

export const codes = {
  protocolKind: {
    '1': ['Констативен протокол', 'Police report of findings'],
    '2': ['Протокол за ПТП', 'Police accident protocol'],
    '3': ['Двустранен констативен протокол', 'Agreed statement'],
    '4': ['Друг документ', 'Other document'],
  },
  protocolOrigin: {
    K: ['Пътна полиция', 'Traffic police'],
    Z: ['Застраховател', 'Insurer'],
    G: ['Гаранционен фонд', 'Guarantee Fund'],
  },
  participant: {
    A: ['МПС А', 'Vehicle A'],
    B: ['МПС В', 'Vehicle B'],
  },
  accidentFinding: {
    'uninsured-at-fault': ['Незастрахован причинител', 'Uninsured at fault'],
    'claimed-twice': ['Двойна претенция', 'Double claim'],
  },
} as const satisfies Catalogue;
