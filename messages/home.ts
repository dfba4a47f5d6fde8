import type { Catalogue } from './catalogue';

export const text = {
  home: {
    title: ['Регистри на Гаранционния фонд', 'The Guarantee Fund’s registers'],
    intro: [
      'Информационният център води регистрите по чл. 571 от Кодекса за застраховането. Тези справки са безплатни и не изискват вход.',
      'The Information Centre keeps the registers of art. 571 of the Insurance Code. These lookups are free and need no sign-in.',
    ],
    cover: [
      'Вижте дали превозно средство има „Гражданска отговорност“ и при кой застраховател.',
      'See whether a vehicle has liability cover, and with which insurer.',
    ],
    injured: [
      'Поискайте писмени данни за застрахователя, превозвача или собственика, или проследете заявление.',
      'Ask in writing for the insurer, the carrier or the owner, or follow a request.',
    ],
    lookup: [
      'Вижте класа и коефициента си и кога ще се преразгледат.',
      'See your class and coefficient, and when they are next reviewed.',
    ],
    claimsHistory: [
      'Вземете удостоверение за щетите по застраховките си или проверете дали чуждо е истинско.',
      'Get a certificate of the claims under your policies, or check that one is genuine.',
    ],
    insurers: [
      'Кой може да сключва „Гражданска отговорност“ и „Злополука“ на пътниците в България.',
      'Who may write motor liability and passenger accident insurance in Bulgaria.',
    ],
    representatives: [
      'Към кого да предявите претенция след произшествие в друга държава членка.',
      'Where to file a claim after an accident in another member state.',
    ],
    carriers: ['Кой има лиценз за обществен превоз на пътници.', 'Who is licensed to carry passengers.'],
    exemptVehicles: [
      'Кои превозни средства не се нуждаят от задължителна застраховка във всяка държава членка.',
      'Which vehicles need no compulsory cover in each member state.',
    ],
    apiReference: [
      'Как застрахователите и държавните органи свързват системите си с Фонда.',
      'How insurers and state bodies connect their systems to the Fund.',
    ],
    work: ['Вашата работа', 'Your work'],
    nothingWaits: ['В момента нищо не чака вас.', 'Nothing is waiting for you.'],
    searchLabel: ['Търсене в регистрите', 'Search the registers'],
    searchHint: [
      'Регистрационен номер, рама, номер на полица, претенция, знак или „Зелена карта“, ЕГН, ЕИК или име',
      'A plate, a chassis, policy, claim, sticker or Green Card number, an EGN, an EIK or a name',
    ],
    register: ['Регистър', 'Register'],
    detail: ['Подробности', 'Details'],
    toApprove: ['Файлове за одобрение', 'Uploads to approve'],
    ownUploads: ['Ваши незавършени файлове', 'Your unfinished uploads'],
    scales: ['Скали за одобрение', 'Scales to approve'],
    lateNotices: ['Закъснели съобщения на КФН за 12 месеца', 'Late KFN reports in 12 months'],
    waiting: ['Чакащи файлове', 'Waiting uploads'],
    gaps: ['Какво липсва в регистрите', 'What the registers lack'],
    lacks: ['Липсва', 'Missing'],
    unrepresented: [
      'Представител в {states, plural, one {# държава} other {# държави}}',
      'A representative in {states, plural, one {# state} other {# states}}',
    ],
    moreGaps: ['И още {count}', 'And {count} more'],
    notices: ['Съобщения на КФН по месеци', 'KFN’s reports by month'],
    verify: ['Провери веригата', 'Verify the chain'],
    verifiedAt: ['Последна проверка: {time}', 'Last verified: {time}'],
    unverified: ['Непроверен', 'Not verified'],
    broken: ['Нарушен', 'Broken'],
    intact: ['Непокътнат', 'Intact'],
    entriesToday: ['Записи днес', 'Entries today'],
    refusalsToday: ['Откази днес', 'Refusals today'],
    unsealed: ['Чакат запечатване', 'Waiting to be sealed'],
    done: ['Изпълнени', 'Done'],
    refused: ['Отказани', 'Refused'],
    openInvitations: ['Покани, които чакат приемане', 'Invitations not yet accepted'],
    expiredInvitations: ['Изтекли покани', 'Expired invitations'],
    activeUsers: ['Действащи потребители', 'Active users'],
    liveKeys: ['Действащи API ключове', 'Live API keys'],
    expiringTrust: [
      'Сертификати и списъци, изтичащи до 30 дни',
      'Certificates and lists that expire within 30 days',
    ],
    activity: ['Записи в журнала за последните 14 дни', 'Journal entries in the last 14 days'],
    late: ['Закъснели отчети', 'Late reports'],
    system: ['Система', 'System'],
    access: ['Достъп', 'Access'],
  },
  setup: {
    title: ['Въвеждане в работа', 'Setting up the Fund'],
    left: [
      '{count, plural, one {Остава # стъпка} other {Остават # стъпки}}. Ръководството на администратора описва всяка от тях.',
      '{count, plural, one {# step is} other {# steps are}} left. The admin’s guide describes each one.',
    ],
    step: ['Стъпка', 'Step'],
    who: ['Кой', 'Who'],
    done: ['Готово', 'Done'],
    toDo: ['Предстои', 'To do'],
    steps: {
      mvr: ['Задайте адреса на МВР в MVR_URL и рестартирайте', 'Set MVR’s address in MVR_URL, and restart'],
      contact: ['Въведете адреса на Фонда за писмата', 'Give the Fund’s address for its letters'],
      staff: [
        'Поканете одитор и двама регистратори, и изчакайте да приемат',
        'Invite an auditor and two registrars, and have them accept',
      ],
      settlements: ['Качете списъка на населените места', 'Upload the list of settlements'],
      insurers: [
        'Впишете застрахователите, с код и лиценз',
        'Enter the insurers, each with a code and a licence',
      ],
      stickers: ['Предайте диапазони от знаци', 'Hand over sticker ranges'],
      vehicles: ['Качете регистъра на МПС от МВР', 'Upload MVR’s register of vehicles'],
      policies: ['Качете миналите и действащите полици', 'Upload the past and running policies'],
      keys: ['Издайте API ключове на застрахователите', 'Issue the insurers’ API keys'],
    },
  },
} satisfies Catalogue;

export const events = {
  'read-work': ['Чакаща работа', 'Waiting work'],
  'search-registers': ['Търсене в регистрите', 'Search of the registers'],
  'open-page': ['Отваряне на страница', 'Page opened'],
} satisfies Catalogue;
