import type { Catalogue } from './catalogue';

export const text = {
  injured: {
    title: ['Пострадали сте при произшествие?', 'Were you harmed in an accident?'],
    intro: [
      'Фондът ще Ви съобщи писмено кой е застраховал превозното средство и към кого да предявите претенция (чл. 572 от Кодекса за застраховането). Заявлението е безплатно. То не е претенция за обезщетение.',
      'The Fund will tell you in writing who insured the vehicle and where to claim (Insurance Code, art. 572). The request is free. It is not a claim for compensation.',
    ],
    follow: ['Проследи заявление', 'Follow a request'],
    accident: ['Произшествието', 'The accident'],
    plateHelp: ['На превозното средство, причинило вредите', 'Of the vehicle that caused the harm'],
    placeHelp: ['Населено място и улица, или път и километър', 'A town and street, or a road and kilometre'],
    particularsHelp: [
      'Например час, марка, цвят, номер на протокол, линия или превозвач. Не пишете за здравето си.',
      'The time, make, colour, police report, route or carrier, for example. Do not describe your health.',
    ],
    you: ['Вашите данни', 'About you'],
    youHelp: [
      'Ако се наложи да питаме МВР или Министерството на транспорта, ще им предадем името и адреса Ви.',
      'If we must ask the Interior Ministry or the transport ministry, we pass them your name and address.',
    ],
    countryHelp: [
      'Ще посочим представителя на застрахователя там',
      'We will name the insurer’s representative there',
    ],
    emailHelp: [
      'Само за въпроси: отговорът се изтегля оттук',
      'Only for questions: you download the answer here',
    ],
    owner: ['Нужно ли Ви е името на собственика?', 'Do you need the owner’s name?'],
    ownerHelp: [
      'За претенция към застраховател то не е нужно. Даваме го само при законен интерес.',
      'You do not need it to claim from an insurer. We give it only on a legitimate interest.',
    ],
    interestHelp: [
      'Например за съдебен иск. Ако името не Ви трябва, оставете празно.',
      'For a court claim, for example. Leave it empty if you do not need the name.',
    ],
    send: ['Подай заявлението', 'Send the request'],
    received: ['Заявление № {number} е прието', 'Request no. {number} is received'],
    keepCode: [
      'Запишете този код сега. Само с него ще получите отговора, и не можем да го покажем отново. Не го давайте на други.',
      'Write this code down now. You need it to get the answer, and we cannot show it again. Keep it to yourself.',
    ],
    answerBy: [
      'Ще отговорим до {day}. Ако трябва да питаме министерство, срокът се удължава.',
      'We will answer by {day}. If we must ask a ministry, the term is longer.',
    ],
    comeBack: [
      'Няма да получите имейл. Върнете се тук, изберете „Проследи заявление“ и въведете кода.',
      'You will get no e-mail. Come back here, choose “Follow a request” and enter the code.',
    ],
    sample: {
      fill: ['Попълни с пример', 'Fill in a sample'],
      answeredInBulgarian: ['С отговор на български', 'Answered in Bulgarian'],
      answered: ['С отговор на английски', 'Answered in English'],
      waiting: ['Чака МВР', 'Awaits the Interior Ministry'],
    },
    statusTitle: ['Проследяване на заявление', 'Follow your request'],
    statusIntro: [
      'Въведете кода, който получихте при подаването. Ако сте го загубили, подайте ново заявление.',
      'Enter the code that you got when you sent the request. If you have lost it, send a new request.',
    ],
    newRequest: ['Ново заявление', 'New request'],
    check: ['Провери', 'Check'],
    request: ['Заявление № {number}', 'Request no. {number}'],
    filed: ['Получихме заявлението Ви', 'We received your request'],
    askedMvr: ['Запитахме МВР', 'We asked the Interior Ministry'],
    askedTransport: ['Запитахме Министерството на транспорта', 'We asked the transport ministry'],
    repliedMvr: ['МВР отговори', 'The Interior Ministry replied'],
    repliedTransport: ['Министерството на транспорта отговори', 'The transport ministry replied'],
    answered: ['Отговорът Ви е готов', 'Your answer is ready'],
    due: ['Срок за нашия отговор', 'Our answer is due'],
    moreToCome: ['Ще допълним отговора. Проверете отново.', 'We will add to this answer. Check again later.'],
    download: ['Изтегли отговора (PDF)', 'Download the answer (PDF)'],
  },
  injuredCase: {
    title: ['Заявления на увредени лица', 'Injured persons’ requests'],
    intro: [
      'Отворените заявления по чл. 572 от Кодекса за застраховането, подредени по срок. Приключените се намират с филтрите.',
      'The open requests under art. 572 of the Insurance Code, by deadline. The filters find the answered ones.',
    ],
    onPaper: ['Въведи заявление от хартия', 'Enter a paper request'],
    empty: ['Няма заявления, които чакат отговор.', 'No request waits for an answer.'],
    all: ['Всички отворени ({count})', 'All open requests ({count})'],
    numbered: ['№ {number}', 'No. {number}'],
    overdue: ['Просрочен', 'Overdue'],
    today: ['Днес', 'Today'],
    ministry: ['Министерство (чл. 22)', 'Ministry (art. 22)'],
    askBy: ['искане до', 'write by'],
    replyBy: ['отговор до', 'reply by'],
    vehicle: ['МПС с този номер в деня', 'Vehicle with the plate that day'],
    unknownVehicle: ['Няма го в регистъра на МПС', 'Not in the vehicle register'],
    restricted: [
      'МПС е от група „б“. Писмото ще е като за неизвестно МПС, освен ако при отговора разрешите данните за застраховката. Собственикът се посочва само по отговор на МВР.',
      'The vehicle is in group б. The letter will read as for an unknown vehicle, unless you release its insurance as you answer. Its owner is named only from MVR’s reply.',
    ],
    liability: ['„Гражданска отговорност“ в деня', 'Liability cover on the day'],
    noPolicy: ['Няма полица за този ден.', 'There is no policy for that day.'],
    partOfDay: ['Покритието е само за част от деня.', 'Cover ran for only part of the day.'],
    representative: ['Представител днес: {country}', 'Representative today: {country}'],
    noRepresentative: ['Няма вписан', 'None is registered'],
    carriage: ['Превозвач и „Злополука“ на пътниците', 'Carrier and passenger accident cover'],
    noCarrier: ['Не е установен', 'Not found'],
    nameCarrier: ['Посочи превозвача', 'Name the carrier'],
    nameCarrierHelp: [
      'Ако заявителят е описал превозвача, въведете неговия ЕИК от регистъра на превозвачите.',
      'If the applicant has described the carrier, enter its EIK from the register of carriers.',
    ],
    work: ['Работа по преписката', 'Work on the case'],
    open: ['Отвори преписката', 'Open the case'],
    purpose: ['Отговор на заявление № {number}', 'Answering request no. {number}'],
    purposeHelp: [
      'Преписката съдържа лични данни. Целта се вписва в журнала заедно с показаните данни.',
      'The case holds personal data. The purpose is journalled with the data shown.',
    ],
    applicant: ['Заявител', 'Applicant'],
    holders: ['Собственик и ползвател', 'Owner and user'],
    holdersHelp: [
      'Влизат в писмото само при признат законен интерес.',
      'They go into the letter only on a recognised legitimate interest.',
    ],
    noHolders: ['Фондът няма данни', 'The Fund has no data'],
    decide: ['Реши за интереса', 'Decide on the interest'],
    decideHelp: [
      'Мотивите за отказ се отпечатват в писмото. Отказът оттегля писмо, в което собственикът вече е посочен.',
      'The grounds of a rejection are printed in the letter. A rejection takes back a letter that has named the owner.',
    ],
    'decide-interest': [
      'Заявителят иска данни за собственика. Решете дали има законен интерес.',
      'The applicant asks for the owner. Decide whether the interest is legitimate.',
    ],
    'ask-mvr': [
      'Фондът не разполага със собственика или адреса му. Пишете до МВР до {day}.',
      'The Fund lacks the owner or the owner’s address. Write to MVR by {day}.',
    ],
    'ask-transport': [
      'Фондът не разполага с превозвача. Посочете го или пишете до Министерството на транспорта до {day}.',
      'The Fund lacks the carrier. Name it, or write to the transport ministry by {day}.',
    ],
    ready: ['Данните са събрани. Можете да отговорите.', 'The facts are gathered. You can answer.'],
    waiting: [
      'Чака се министерство. Ако срокът изтича, отговорете с наличното и допълнете после.',
      'A ministry has yet to reply. If the term is running out, answer with what there is, and add to it later.',
    ],
    done: [
      'Заявителят може да изтегли отговора от {day} със своя код.',
      'The applicant can download the answer of {day} with their code.',
    ],
    writeMvr: ['Пиши до МВР', 'Write to MVR'],
    writeTransport: ['Пиши до министерството', 'Write to the ministry'],
    writeHelp: [
      'Искането се завежда с днешна дата, а срокът за отговор на заявителя се удължава. После го изтеглете, подпишете и изпратете.',
      'The letter is registered under today’s date, and the term for the answer becomes the longer one. Then download, sign and send it.',
    ],
    inquiry: ['Искане до {authority}', 'Letter to {authority}'],
    inquiryLetter: ['Искането (PDF)', 'The letter (PDF)'],
    delivery: ['Впиши получаването', 'Record the delivery'],
    deliveryHelp: [
      'Срокът на министерството тече от получаването. Дотогава се брои от изпращането.',
      'The ministry’s term runs from the delivery. Until that is known, it is counted from the sending.',
    ],
    reply: ['Впиши отговора', 'Record the reply'],
    replyHelp: [
      'Ако министерството няма данни, оставете имената празни.',
      'If the ministry has no data, leave the names empty.',
    ],
    answer: ['Издай отговора', 'Issue the answer'],
    answerAgain: ['Издай нов отговор', 'Issue a new answer'],
    answerHelp: [
      'Писмото ще съдържа данните от тази страница и заявителят ще може да го изтегли веднага.',
      'The letter will tell the facts on this page, and the applicant can download it at once.',
    ],
    answerLetter: ['Отговорът (PDF)', 'The answer (PDF)'],
  },
  injuredLetter: {
    outgoing: ['Изх. № УЛ-{number}', 'Our ref. УЛ-{number}'],
    answerTitle: ['Информация за увредено лице', 'Information for an injured person'],
    answerBasis: [
      'по чл. 572 от Кодекса за застраховането',
      'under art. 572 of the Bulgarian Insurance Code',
    ],
    answerIntro: [
      'Отговаряме на Вашето заявление № {number} от {day} г. за следното произшествие:',
      'This answers your request no. {number} of {day} about the following accident:',
    ],
    liability: ['Застраховка „Гражданска отговорност“', 'Motor liability insurance'],
    representativeIn: [
      'Представител за уреждане на претенции ({country})',
      'Claims representative ({country})',
    ],
    noRepresentative: [
      'Няма вписан. Обърнете се към застрахователя.',
      'None is registered. Turn to the insurer.',
    ],
    whereToClaim: [
      'Предявете претенцията си пред застрахователя или негов представител и посочете номера на полицата.',
      'Send your claim to the insurer or its representative, and quote the policy number.',
    ],
    partOfDay: [
      'Покритието е действало само през част от деня. Ако часът на произшествието е в него, предявете претенцията си пред застрахователя. Ако не е, обърнете се към Гаранционния фонд.',
      'Cover ran for only part of the day. If the accident happened within it, send your claim to the insurer. If not, turn to the Guarantee Fund.',
    ],
    noLiability: [
      'Не можем да посочим застраховка за този регистрационен номер в деня на произшествието. Това не доказва, че такава липсва. Проверете номера и датата. За чуждестранно превозно средство се обърнете към Националното бюро на българските автомобилни застрахователи. За вреди от незастраховано превозно средство можете да предявите претенция пред Гаранционния фонд.',
      'We can name no insurance for this plate on the day of the accident. That does not prove that there was none. Check the plate and the date. For a foreign vehicle, turn to the National Bureau of Bulgarian Motor Insurers. For harm done by an uninsured vehicle, you may claim from the Guarantee Fund.',
    ],
    carriage: [
      'Превозвач и застраховка „Злополука“ на пътниците',
      'Carrier and passenger accident insurance',
    ],
    carrier: ['Превозвач', 'Carrier'],
    noCarrier: ['Превозвачът не беше установен.', 'The carrier could not be identified.'],
    transportAwaited: [
      'Запитахме Министерството на транспорта за превозвача. Ще допълним писмото, когато то отговори.',
      'We have asked the transport ministry for the carrier, and will add to this letter when it replies.',
    ],
    noPassengerPolicy: [
      'Не можем да посочим застраховка „Злополука“ на пътниците за този ден.',
      'We can name no passenger accident insurance for that day.',
    ],
    holders: ['Собственик и ползвател', 'Owner and user'],
    interestNotClaimed: [
      'Самоличността им се разкрива само при законен интерес, а Вие не сте заявили такъв.',
      'Their identity is given only on a legitimate interest, and you have claimed none.',
    ],
    interestRejected: [
      'Не разкриваме самоличността им, защото не е установен законен интерес. Мотиви: {grounds}',
      'We do not give their identity, since no legitimate interest is shown. Grounds: {grounds}',
    ],
    mvrAwaited: [
      'Запитахме Министерството на вътрешните работи за собственика. Ще допълним писмото, когато то отговори.',
      'We have asked the Interior Ministry for the owner, and will add to this letter when it replies.',
    ],
    noOwner: ['Собственикът не беше установен.', 'The owner could not be identified.'],
    useOnlyForClaim: [
      'Тези лични данни Ви се дават само за защита на правата Ви във връзка с произшествието.',
      'These personal data are given to you only to pursue your rights over the accident.',
    ],
    remark: ['Допълнителна информация', 'Further information'],
    disclaimer: [
      'Данните са към датата на писмото, а часовете са по българско време. Писмото не установява вина и не е решение за обезщетение.',
      'The data are as of this letter’s date, and times are Bulgarian time. The letter establishes no fault, and decides no compensation.',
    ],
    issuedBy: ['Информационен център\nна Гаранционния фонд', 'The Information Centre\nof the Guarantee Fund'],
    inquiryTitle: ['Искане за информация', 'Request for information'],
    inquiryBasis: ['във връзка с чл. 572 от Кодекса за застраховането', 'for art. 572 of the Insurance Code'],
    mvrMark: ['МВР', 'MVR'],
    transportMark: ['МТ', 'MT'],
    mvrName: ['До Министерството на вътрешните работи', 'To the Interior Ministry'],
    transportName: [
      'До Министерството на транспорта и съобщенията',
      'To the Ministry of Transport and Communications',
    ],
    inquiryIntro: [
      'В Гаранционния фонд е заведено заявление № {number} от {day} г. на увредено лице. За да му отговори, фондът се нуждае от информация, с която не разполага.',
      'An injured person has filed request no. {number} of {day} with the Guarantee Fund. To answer it, the Fund needs information that it lacks.',
    ],
    mvrQuestion: [
      'Молим да ни съобщите самоличността и адреса на собственика и на ползвателя на посоченото моторно превозно средство към датата на произшествието.',
      'Please tell us the identity and address of the owner and the user of this vehicle on the day of the accident.',
    ],
    transportQuestion: [
      'Молим да ни съобщите фирмата, ЕИК, седалището и адреса на управление на превозвача, експлоатирал посоченото средство за обществен превоз на пътници към датата на злополуката.',
      'Please tell us the name, EIK, seat and address of the carrier that ran this public transport vehicle on the day of the accident.',
    ],
    accident: ['Произшествие', 'Accident'],
    injuredPerson: ['Увредено лице', 'Injured person'],
    inquiryTerm: [
      'Молим да отговорите в срок до {days} дни от получаването на искането, като посочите изходящия ни номер.',
      'Please reply within {days} days of receiving this request, and quote our reference.',
    ],
    forTheFund: ['За Гаранционния фонд:', 'For the Guarantee Fund:'],
    signHere: [
      '.............................................\n(име, длъжност и подпис)',
      '.............................................\n(name, position and signature)',
    ],
  },
} as const satisfies Catalogue;

export const problems = {
  'accident-not-yet': ['Датата е в бъдещето.', 'The date is in the future.'],
  'right-has-lapsed': [
    'Данни се дават до {years} години след произшествието.',
    'Information is given for {years} years after an accident.',
  ],
  'bad-tracking-code': [
    'Кодът е от {length} букви и цифри. Той не е номерът на заявлението.',
    'The code has {length} letters and digits. It is not the request’s number.',
  ],
  'unknown-tracking-code': [
    'Няма заявление с този код. Проверете го знак по знак.',
    'No request has this code. Check each character.',
  ],
  'not-answered-yet': ['Заявлението още няма отговор.', 'The request has no answer yet.'],
  'not-a-passenger': [
    'Заявителят не е бил пътник в обществен превоз.',
    'The applicant was not a passenger in public transport.',
  ],
  'carrier-not-in-register': [
    'В регистъра няма превозвач с този ЕИК.',
    'The register has no carrier with this EIK.',
  ],
  'nothing-to-ask': [
    'Искане не е нужно: вече е изпратено, фондът има данните или те не се дължат на заявителя.',
    'No letter is needed: it has been sent, the Fund has the data, or the applicant is not owed them.',
  ],
  'day-not-between': ['Денят трябва да е от {first} до {last}.', 'The day must be from {first} to {last}.'],
  'facts-changed': [
    'Данните са се променили, откакто отворихте преписката. Заредете я отново и ги прегледайте.',
    'The facts have changed since you opened the case. Load it again and review them.',
  ],
  'decide-interest-first': ['Първо решете за законния интерес.', 'First decide on the legitimate interest.'],
  'ask-mvr-first': ['Първо поискайте собственика от МВР.', 'First ask MVR for the owner.'],
  'ask-transport-first': [
    'Първо посочете превозвача или го поискайте от министерството.',
    'First name the carrier, or ask the ministry for it.',
  ],
  'owner-needs-interest': [
    'Собственикът се посочва само при признат законен интерес.',
    'The owner is named only on a recognised legitimate interest.',
  ],
} as const satisfies Catalogue;

export const events = {
  'file-injured-request': ['Заявление на увредено лице', 'Injured person’s request filed'],
  'follow-injured-request': ['Проследяване на заявление', 'Request followed by its applicant'],
  'collect-injured-answer': ['Изтегляне на отговор от заявителя', 'Answer downloaded by its applicant'],
  'list-injured-requests': ['Списък на заявленията на увредени лица', 'List of injured persons’ requests'],
  'show-injured-request': ['Преглед на заявление на увредено лице', 'Injured person’s request opened'],
  'decide-legitimate-interest': ['Решение за законен интерес', 'Legitimate interest decided'],
  'name-injured-carrier': ['Посочване на превозвач по заявление', 'Carrier of a request named'],
  'ask-authority': ['Искане до министерство', 'Ministry asked'],
  'record-inquiry-delivery': ['Вписване на получено искане', 'Delivery to a ministry recorded'],
  'record-inquiry-reply': ['Вписване на отговор на министерство', 'Ministry’s reply recorded'],
  'answer-injured-request': ['Отговор на увредено лице', 'Injured person answered'],
  'download-injured-letter': ['Изтегляне на писмо по заявление', 'Letter of a request downloaded'],
} as const satisfies Catalogue;

export const fields = {
  injuredOn: ['Дата на произшествието', 'Date of the accident'],
  injuryPlace: ['Място на произшествието', 'Place of the accident'],
  wasPassenger: ['Пътник в обществен превоз', 'Passenger in public transport'],
  particulars: ['Други данни', 'Further details'],
  applicantName: ['Име или наименование', 'Full name'],
  applicantAddress: ['Пощенски адрес', 'Postal address'],
  applicantCountry: ['Държава на пребиваване', 'Country of residence'],
  letterLanguage: ['Език на отговора', 'Language of the answer'],
  claimedInterest: ['Защо е нужно името на собственика', 'Why the owner’s name is needed'],
  trackingCode: ['Код за проследяване', 'Tracking code'],
  legitimateInterest: ['Законен интерес', 'Legitimate interest'],
  interestGrounds: ['Мотиви', 'Grounds'],
  carrierEik: ['ЕИК на превозвача', 'Carrier’s EIK'],
  authority: ['Министерство', 'Ministry'],
  askedOn: ['Изпратено на', 'Sent on'],
  deliveredOn: ['Получено от министерството на', 'Delivered on'],
  replyDueOn: ['Срок на министерството', 'Reply due on'],
  repliedOn: ['Дата на отговора', 'Replied on'],
  replyNumber: ['Номер на отговора', 'Number of the reply'],
  foundName: ['Собственик или превозвач', 'Owner or carrier'],
  foundAddress: ['Негов адрес', 'Their address'],
  foundUserName: ['Ползвател на МПС', 'User of the vehicle'],
  foundUserAddress: ['Адрес на ползвателя', 'User’s address'],
  letterRemark: ['Допълнение към писмото, на неговия език', 'A remark for the letter, in its language'],
  releasesRestricted: [
    'Дай застраховката на МПС от група „б“',
    'Release the insurance of a vehicle in group б',
  ],
  answerGiven: ['Писмо с отговор от', 'Answer letter of'],
  requestedOn: ['Подадено на', 'Filed on'],
  answerDueOn: ['Срок за отговор', 'Answer due on'],
  injuredAnswerDays: ['Отговор на увредено лице, дни', 'Answer to an injured person, days'],
  injuredLongAnswerDays: [
    'Отговор след искане до министерство, дни',
    'Answer when a ministry is asked, days',
  ],
  injuredRightYears: ['Заявление след произшествие, години', 'Request after an accident, years'],
  inquirySendDays: ['Искане до министерство, дни (чл. 22)', 'Letter to a ministry, days (art. 22)'],
  inquiryReplyDays: ['Отговор на министерство, дни (чл. 22)', 'Ministry’s reply, days (art. 22)'],
} as const satisfies Catalogue;

export const codes = {
  injuredState: {
    new: ['Ново', 'New'],
    'in-progress': ['В работа', 'In progress'],
    waiting: ['Чака министерство', 'Awaits a ministry'],
    answered: ['Отговорено', 'Answered'],
  },
  authority: {
    mvr: ['МВР', 'MVR'],
    transport: ['Министерството на транспорта', 'the transport ministry'],
  },
  legitimateInterest: { recognised: ['Признат', 'Recognised'], rejected: ['Отказан', 'Rejected'] },
  letterLanguage: { bg: ['Български', 'Bulgarian'], en: ['Английски', 'English'] },
} as const satisfies Catalogue;
