import type { Catalogue } from './catalogue';

export const problems = {
  'not-licensed': [
    'Днес застрахователят няма лиценз за {line, select, mtpl {„Гражданска отговорност“} other {„Злополука“ на пътниците}}.',
    'The insurer holds no licence for {line, select, mtpl {motor liability} other {passenger accident}} today.',
  ],
  'no-insurer-code': [
    'Фондът още не е дал код на застрахователя.',
    'The Fund has not given the insurer a code yet.',
  ],
  'too-many-objects': [
    'Една групова полица има най-много {limit, number} обекта.',
    'A group policy has at most {limit, number} objects.',
  ],
  'not-for-this-kind': ['Полица от този вид няма това поле.', 'A policy of this kind has no such field.'],
  'not-for-this-object': ['Не се попълва за такъв обект.', 'This is not given for such an object.'],
  'border-is-foreign': [
    'Гранична полица (вид 4) има само обекти от тип foreign, а другите видове нямат такива.',
    'A border policy (kind 4) has only objects of type foreign, and no other kind has them.',
  ],
  'dealer-plates-apart': [
    'Временни табели и превозни средства не се застраховат с една полица.',
    'Dealer plates and vehicles cannot share a policy.',
  ],
  'home-country-abroad': [
    'Посочете чуждата държава, в която обичайно се намира превозното средство.',
    'Name the country abroad where the vehicle is normally based.',
  ],
  'same-periods': [
    'Всички обекти на полицата имат премия за еднакъв брой периоди.',
    'All objects of a policy have a premium for the same number of periods.',
  ],
  'one-currency': [
    'Валутата трябва да е тази на премията по договора.',
    'The currency must be that of the contract’s premium.',
  ],
  'premium-not-positive': ['Премията е по-голяма от нула.', 'A premium is above zero.'],
  'starts-before-conclusion': [
    'Покритието не може да започне преди сключването. Пропуснете полето, за да започне веднага.',
    'Cover cannot start before the conclusion. Leave the field out to start at once.',
  ],
  'term-in-years': [
    'Срокът трябва да е {years, plural, one {# година} other {# години}}: по една за всяка премия (чл. 489 от КЗ).',
    'The term must be {years, plural, one {# year} other {# years}}: one for each premium (Code, art. 489).',
  ],
  'term-too-short': ['Срокът е най-малко {days} дни.', 'The term is at least {days} days.'],
  'term-too-long': ['Срокът е най-много три години.', 'The term is at most three years.'],
  'border-term': [
    'Гранична полица е за най-много {days} дни.',
    'A border policy runs for at most {days} days.',
  ],
  'border-days-used': [
    'Граничното покритие на превозното средство би надхвърлило {days} дни през {year} г.',
    'The vehicle’s border cover would pass {days} days in {year}.',
  ],
  'dealer-plate-term': [
    'Срокът е най-много една година и не надхвърля валидността на табелата.',
    'The term is at most one year, and ends with the plate’s own validity.',
  ],
  'cover-overlaps': [
    'Превозното средство вече има покритие до {time} (чл. 484 от КЗ).',
    'The vehicle already has cover until {time} (Code, art. 484).',
  ],
  'covered-until': ['Има покритие до {time}.', 'It is covered until {time}.'],
  'vehicle-repeated': ['Това превозно средство вече е в полицата.', 'This vehicle is on the policy already.'],
  'comes-from-mvr': [
    'Тези данни идват от МВР и не могат да се заменят (чл. 8, ал. 3).',
    'This comes from MVR, and cannot be replaced (art. 8(3)).',
  ],
  'unknown-lookup': [
    'Нямате успешна справка с този идентификатор.',
    'You have no successful lookup with this id.',
  ],
  'lookup-too-old': [
    'Справката е по-стара от {hours} часа. Направете нова.',
    'The lookup is more than {hours} hours old. Make a new one.',
  ],
  'lookup-needed': [
    'Превозното средство е регистрирано, затова данните му се взимат със справка от МВР (чл. 8, ал. 3).',
    'The vehicle is registered, so its data must come from an MVR lookup (art. 8(3)).',
  ],
  'lookup-not-from-mvr': [
    'Справката е от собствените данни на Фонда. Повторете я, когато МВР отговаря.',
    'The lookup holds the Fund’s own data. Repeat it once MVR answers.',
  ],
  'bad-dealer-plate': [
    'Временната табела има две или три цифри, буквата В и още три цифри, например 123 В 456.',
    'A dealer plate has two or three digits, the letter B and three more digits, such as 123 B 456.',
  ],
  'unknown-dealer-plate': [
    'В регистъра няма валидна временна табела с този номер.',
    'The register has no valid dealer plate with this number.',
  ],
  'owner-repeated': ['Един собственик е посочен два пъти.', 'An owner is named twice.'],
  'same-as-owner': [
    'Попълва се само когато е различен от собственика.',
    'This is given only when it is someone other than the owner.',
  ],
  'not-a-licensed-carrier': [
    'Застраховащият трябва да е превозвач с валиден лиценз, посочен с ЕИК (чл. 19, ал. 2).',
    'The policyholder must be a carrier with a valid licence, named by its EIK (art. 19(2)).',
  ],
  'sticker-not-yours': [
    'Знакът не е от поредица, предадена на вас.',
    'The sticker is not from a range that was handed to you.',
  ],
  'sticker-used': ['Знакът вече е използван.', 'The sticker has been used.'],
  'outside-cover': [
    'Денят трябва да е в срока на покритието, от {first} до {last}.',
    'The day must be within the cover, from {first} to {last}.',
  ],
  'beyond-paid-period': [
    'При разсрочено плащане знакът и сертификатът важат само за платения период.',
    'With instalments, the sticker and the card cover only the paid period.',
  ],
  'policy-annulled': ['Полицата е анулирана.', 'The policy has been annulled.'],
  'cover-is-over': [
    'Покритието вече е приключило или прекратено.',
    'The cover has ended, or has been terminated.',
  ],
  'name-the-vehicle': [
    'Полицата е групова: посочете превозното средство с objectId, plate или vin.',
    'This is a group policy: name the vehicle by objectId, plate or vin.',
  ],
  'past-policy': ['Минала полица се поправя с файл.', 'A past policy is corrected by file.'],
  'correction-term-over': [
    'Срокът за корекция изтече на {time} (чл. 8, ал. 6). Нови обстоятелства се подават като промяна.',
    'The term for corrections ended on {time} (art. 8(6)). New circumstances are reported as a change.',
  ],
  'annulment-term-over': [
    'Срокът за анулиране изтече на {time} (чл. 8, ал. 6). Полицата може да се прекрати.',
    'The term for annulment ended on {time} (art. 8(6)). The policy can be terminated.',
  ],
  'would-change-number': [
    'Тези дати биха променили номера на полицата. Анулирайте я и издайте нова.',
    'These dates would change the policy’s number. Annul it, and issue a new one.',
  ],
  'documents-outside-cover': [
    'Знак или сертификат на полицата би останал извън покритието. Първо го анулирайте.',
    'A sticker or a card of the policy would fall outside the cover. Annul it first.',
  ],
  'no-such-period': ['Полицата няма такава премия.', 'The policy has no such premium.'],
  'nothing-to-change': ['Посочете какво се променя.', 'Say what has changed.'],
  'since-conclusion': [
    'Трябва да е между сключването на договора и сега.',
    'It must lie between the conclusion of the contract and now.',
  ],
  'use-premium-correction': [
    'Премията се променя с корекция на премия.',
    'A premium changes by a premium correction.',
  ],
  'another-vehicle': [
    'Това е друг номер на рама. За друго превозно средство се издава нова полица.',
    'This is another chassis number. Another vehicle needs a new policy.',
  ],
  backdated: [
    'Прекратяване със задна дата не се допуска. Без посочен момент покритието свършва сега.',
    'A termination is never backdated. With no time given, the cover ends now.',
  ],
  'after-the-end': ['Покритието и без това свършва на {time}.', 'The cover ends on {time} anyway.'],
  'zero-correction': [
    'Корекцията е разлика и не може да е нула.',
    'A correction is a difference, and cannot be zero.',
  ],
  'premium-below-zero': ['Премията би паднала под нула.', 'The premium would fall below zero.'],
  'no-documents-for-dealer-plate': [
    'За временна табела не се издават знак и „Зелена карта“.',
    'A dealer plate has neither a sticker nor a Green Card.',
  ],
  'no-instalment-left': [
    'За всяка вноска по полицата вече е издаден знак.',
    'Every instalment of the policy has its sticker already.',
  ],
  'must-extend': [
    'За поредна вноска валидността трябва да е по-дълга от досегашната.',
    'For the next instalment, it must run longer than the present one.',
  ],
  'not-on-policy': ['Полицата няма такъв знак или сертификат.', 'The policy has no such sticker or card.'],
  'already-withdrawn': [
    'Вече е обявен за невалиден или анулиран.',
    'It has already been declared invalid, or annulled.',
  ],
  'since-card-issued': [
    'Трябва да е между издаването на сертификата и днес.',
    'It must lie between the card’s issue and today.',
  ],
  'bad-currency': [
    'Посочете валутата с трибуквения ѝ код, например EUR или BGN.',
    'Give the currency by its three-letter code, such as EUR or BGN.',
  ],
  'negative-amount': ['Сумата не може да е отрицателна.', 'The amount cannot be negative.'],
  'driver-is-a-person': [
    'Обичайният водач е физическо лице с ЕГН или ЛНЧ.',
    'The usual driver is a natural person, with an EGN or an LNCh.',
  ],
  'policy-not-past': [
    'Полица с този номер е издадена чрез портала и не може да се променя с файл.',
    'A policy with this number was issued through the portal, and a file cannot change it.',
  ],
  'policy-erased': [
    'Тази полица е заличена след изтичане на срока за съхранение и не може да се зареди отново.',
    'This policy was erased when its retention term ran out, and cannot be loaded again.',
  ],
  'policy-row-refused': [
    'Ред {other} от същата полица е отказан, а полица се зарежда само цяла.',
    'Row {other} of the same policy is refused, and a policy loads only as a whole.',
  ],
  'past-cover-overlaps': [
    'Покритието се застъпва с друга полица „Гражданска отговорност“ за същото превозно средство.',
    'The cover overlaps another liability policy for the same vehicle.',
  ],
  'owner-added-beside': [
    'Превозното средство има и друг вписан собственик, който остава: файл само добавя собственици.',
    'The vehicle has another owner on record, who stays: a file only adds owners.',
  ],
} satisfies Catalogue;
