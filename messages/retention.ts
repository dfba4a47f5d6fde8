import type { Catalogue } from './catalogue';

export const text = {
  retention: {
    title: ['Заличаване на данни', 'Retention'],
    intro: [
      'Данните за „Гражданска отговорност“ се пазят {liabilityRetentionYears} г. след края на договора или регистрацията, а за „Злополука“ на пътниците – {passengerRetentionYears} г. (чл. 571 от Кодекса). Личните данни в журнала се пазят {journalRetentionYears} г., а качените файлове – {uploadRetentionDays} дни. Никой запис не се заличава без одобрение.',
      'Liability data stay {liabilityRetentionYears} years after the contract or the registration ends, and passenger accident data {passengerRetentionYears} (Code, art. 571). The journal’s personal values stay {journalRetentionYears} years, and uploaded files {uploadRetentionDays} days. No record is erased without approval.',
    ],
    report: ['Справка от {time}', 'Report of {time}'],
    noReport: [
      'Още няма справка. Тя се изготвя всяка нощ.',
      'There is no report yet. One is made every night.',
    ],
    help: {
      empty: ['Няма какво да се заличи.', 'Nothing is due for erasure.'],
      waiting: [
        'Със записа се заличават историята му и копията му: качените файлове, от които идва, съобщенията и личните данни за него в журнала. Отчетите и класовете „бонус-малус“ не се променят.',
        'A record goes with its history and its copies: the uploads that brought it, and the messages and the journal’s personal values about it. Reports and bonus-malus classes do not change.',
      ],
      approved: [
        'Заличаването тече. Каквото е задържано след справката, се пропуска.',
        'The erasure is under way. Whatever was put on hold since the report is skipped.',
      ],
      done: [
        'Каквото е задържано или променено след справката, е пропуснато.',
        'Whatever was put on hold or changed since the report was skipped.',
      ],
    },
    data: ['Данни', 'Data'],
    due: ['За заличаване', 'Due'],
    held: ['Задържани', 'On hold'],
    open: ['С открита претенция или преписка', 'In an open claim or case'],
    erased: ['Заличени', 'Erased'],
    followed: ['Заличени като копия', 'Erased as copies'],
    approve: ['Одобри заличаването', 'Approve the erasure'],
    approveHelp: [
      'Записи за заличаване: {count, number}, заедно с копията им. Заличаването започва веднага и не може да се отмени. Ако някой качен файл е доказателство, първо го изтеглете.',
      'Records to erase: {count, number}, with their copies. The erasure starts at once and cannot be undone. If an uploaded file is evidence, download it first.',
    ],
    runs: ['Извършени заличавания', 'Past erasures'],
    nothingPastTerm: ['Няма данни с изтекъл срок.', 'No data is past its term.'],
    noRuns: ['Още нищо не е заличавано.', 'Nothing has been erased yet.'],
    finishedAt: ['Завършено', 'Finished'],
    approver: ['Одобрил', 'Approved by'],
    holdsInForce: ['Действащи задържания: {count, number}', 'Legal holds in force: {count, number}'],
    waitingReports: ['Заличавания за одобрение', 'Erasures to approve'],
    entryErased: [
      'Личните данни в този запис са заличени по правилата за съхранение.',
      'This entry’s personal values were erased under the retention rules.',
    ],
  },
  holds: {
    title: ['Задържане на данни', 'Legal holds'],
    intro: [
      'Задържането пази записите за лице, МПС или полица и след срока им, например заради дело. То действа веднага, включително върху вече одобрено заличаване.',
      'A hold keeps the records of a person, a vehicle or a policy past their term, as for a court case. It acts at once, also on an erasure that is already approved.',
    ],
    place: {
      person: ['Задържане за лице', 'Hold a person'],
      vehicle: ['Задържане за МПС', 'Hold a vehicle'],
      policy: ['Задържане за полица', 'Hold a policy'],
    },
    keeps: {
      person: [
        'Пазят се полиците и другите записи, в които лицето е посочено, с претенциите по тях.',
        'Keeps the policies and other records that name the person, with their claims.',
      ],
      vehicle: [
        'Посочете номер на рама или регистрационен номер. Пазят се и записите под предишните номера.',
        'Give a chassis number or a plate. The records under its former plates are kept too.',
      ],
      policy: [
        'Пази се полицата с претенциите, справките, протоколите и удостоверенията по нея.',
        'Keeps the policy, with its claims, lookups, protocols and certificates.',
      ],
    },
    placed: ['Задържането е наложено.', 'The hold is placed.'],
    lift: ['Вдигни', 'Lift'],
    liftTitle: ['Вдигане на задържането', 'Lift the hold'],
    liftHelp: [
      'Записите с изтекъл срок ще влязат в следващата справка за заличаване.',
      'Records past their term will come into the next retention report.',
    ],
    searchHelp: [
      'Идентификатор, номер или дума от причината. Празно – всички.',
      'An identifier, a number or a word of the reason. Empty for all.',
    ],
    subject: ['За', 'On'],
    history: ['История', 'History'],
    step: { placed: ['Наложено', 'Placed'], lifted: ['Вдигнато', 'Lifted'] },
    action: ['Действие', 'Action'],
    empty: ['Няма такива задържания.', 'There are no such holds.'],
  },
  personData: {
    title: ['Всички данни за лице', 'All data on a person'],
    intro: [
      'Всичко, което регистрите пазят за едно лице, с предишните версии и с достъпа до данните. Другите лица в общите записи са пропуснати.',
      'Everything that the registers hold about one person, with earlier versions and who had access. Other people are left out of shared records.',
    ],
    applicantHelp: [
      'За записите без идентификатор: заявления на увредени лица и собственици на незастраховани МПС. Възможни са съименници.',
      'For records with no identifier: injured persons’ requests and owners of uninsured vehicles. A namesake may match.',
    ],
    find: ['Събери данните', 'Gather the data'],
    download: ['Изтегли JSON', 'Download JSON'],
    records: ['Записи', 'Records'],
    versions: ['Предишни версии', 'Earlier versions'],
    empty: ['За това лице не се пази нищо.', 'Nothing is held about this person.'],
  },
} as const satisfies Catalogue;

export const problems = {
  'report-moved-on': [
    'Тази справка вече е одобрена или е заменена с по-нова. Презаредете страницата.',
    'This report has been approved already, or replaced by a newer one. Reload the page.',
  ],
  'hold-needs-vehicle': [
    'Посочете номер на рама или регистрационен номер.',
    'Give a chassis number or a plate.',
  ],
  'hold-needs-policy': [
    'Този застраховател няма полица с такъв номер.',
    'This insurer has no policy of that number.',
  ],
  'hold-already-lifted': ['Задържането вече е вдигнато.', 'The hold has been lifted already.'],
  'upload-erased': [
    'Файлът и редовете му са заличени по правилата за съхранение.',
    'The file and its rows were erased under the retention rules.',
  ],
} as const satisfies Catalogue;

export const events = {
  'report-retention': ['Справка за данните с изтекъл срок', 'Data past their term reported'],
  'read-retention': ['Преглед на справките за заличаване', 'Retention reports viewed'],
  'count-retention-reports': ['Преброяване на справките за заличаване', 'Retention reports counted'],
  'approve-retention': ['Одобряване на заличаване', 'Erasure approved'],
  'clear-exchange': ['Почистване на папката за обмен с МВР', 'MVR’s exchange folder cleared'],
  'erase-expired': ['Заличаване на данни с изтекъл срок', 'Data past their term erased'],
  'hold-person': ['Задържане на данните за лице', 'Hold placed on a person'],
  'hold-vehicle': ['Задържане на данните за МПС', 'Hold placed on a vehicle'],
  'hold-policy': ['Задържане на данните за полица', 'Hold placed on a policy'],
  'lift-hold': ['Вдигане на задържане', 'Hold lifted'],
  'search-holds': ['Търсене на задържания', 'Holds searched'],
  'export-person': ['Износ на всички данни за лице', 'All data on a person exported'],
} as const satisfies Catalogue;

export const fields = {
  liabilityRetentionYears: [
    'Съхранение, „Гражданска отговорност“ (години)',
    'Liability data are kept (years)',
  ],
  passengerRetentionYears: [
    'Съхранение, „Злополука“ на пътниците (години)',
    'Passenger accident data are kept (years)',
  ],
  journalRetentionYears: [
    'Съхранение на личните данни в журнала (години)',
    'The journal’s personal values are kept (years)',
  ],
  uploadRetentionDays: ['Съхранение на качените файлове (дни)', 'Uploaded files are kept (days)'],
} as const satisfies Catalogue;

export const codes = {
  runState: {
    empty: ['Няма изтекли данни', 'Nothing due'],
    waiting: ['Чака одобрение', 'Awaiting approval'],
    approved: ['Одобрена', 'Approved'],
    done: ['Изпълнена', 'Done'],
  },
  retentionCategory: {
    claims: ['Претенции и движенията по тях', 'Claims, with their movements'],
    policies: [
      'Полици с лицата, обектите, знаците и картите',
      'Policies, with parties, objects, stickers and cards',
    ],
    vehicle_lookups: ['Справки в МВР', 'Lookups at MVR'],
    claims_histories: ['Удостоверения за щети', 'Claims-history certificates'],
    accident_protocols: ['Протоколи за ПТП', 'Accident protocols'],
    offences: ['Нарушения', 'Offences'],
    injured_requests: ['Заявления на увредени лица', 'Injured persons’ requests'],
    uninsured_cases: [
      'Преписки за незастраховани МПС със собствениците',
      'Uninsured cases, with their owners',
    ],
    dealer_plates: ['Временни табели', 'Dealer plates'],
    vehicles: ['МПС с прекратена регистрация и номерата им', 'Ended vehicles, with their former plates'],
    outgoing_messages: ['Съобщения до други органи', 'Messages to other bodies'],
    legal_holds: ['Вдигнати задържания', 'Lifted holds'],
    imports: ['Качени файлове и редовете им', 'Uploaded files and their rows'],
    journal_entries: ['Лични данни в записи на журнала', 'Personal values of journal entries'],
  },
  holdSubject: { person: ['Лице', 'Person'], vehicle: ['МПС', 'Vehicle'], policy: ['Полица', 'Policy'] },
  holdState: { 'in-force': ['Действа', 'In force'], lifted: ['Вдигнато', 'Lifted'] },
} as const satisfies Catalogue;
