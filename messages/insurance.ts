import type { Catalogue } from './catalogue';

export const text = {} satisfies Catalogue;

export const problems = {
  'bad-currency': [
    'Посочете валутата с трибуквения ѝ код, например EUR или BGN.',
    'Give the currency by its three-letter code, such as EUR or BGN.',
  ],
  'negative-amount': ['Сумата не може да е отрицателна.', 'The amount cannot be negative.'],
  'dated-in-future': [
    'Датата е в бъдещето. Дотогава редът не влияе на бонус-малус класа.',
    'The date is in the future. Until then the row does not affect the bonus-malus class.',
  ],
  'driver-is-a-person': [
    'Обичайният водач е физическо лице с ЕГН или ЛНЧ.',
    'The usual driver is a natural person, with an EGN or an LNCh.',
  ],
  'policy-not-past': [
    'Полица с този номер е издадена чрез портала и не може да се променя с файл.',
    'A policy with this number was issued through the portal, and a file cannot change it.',
  ],
  'policy-row-refused': [
    'Ред {other} от същата полица е отказан, а полица се зарежда само цяла.',
    'Row {other} of the same policy is refused, and a policy loads only as a whole.',
  ],
  'past-cover-overlaps': [
    'Покритието се застъпва с друга полица „Гражданска отговорност“ за същото превозно средство.',
    'The cover overlaps another liability policy for the same vehicle.',
  ],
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
  'owner-added-beside': [
    'Превозното средство има и друг вписан собственик, който остава: файл само добавя собственици.',
    'The vehicle has another owner on record, who stays: a file only adds owners.',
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
  'unknown-claim': [
    'Застрахователят няма претенция с този номер. Заредете първо претенцията.',
    'The insurer has no claim with this number. Load the claim first.',
  ],
  'movement-differs': [
    'Движение с този номер вече е записано с други стойности. Поправете го с ново движение.',
    'A movement with this reference is stored with other values. Put it right with a further movement.',
  ],
  'empty-movement': [
    'Движението няма нито промяна на резерва, нито плащане.',
    'The movement has neither a reserve change nor a payment.',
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
  'before-the-offence': [
    'Датата е преди извършването на нарушението.',
    'The date is before the offence was committed.',
  ],
} satisfies Catalogue;

export const events = {} satisfies Catalogue;

export const fields = {
  number: ['Номер', 'Number'],
  startsAt: ['Начало на покритието', 'Start of cover'],
  endsAt: ['Край на покритието', 'End of cover'],
  concludedAt: ['Сключена на', 'Concluded at'],
  annulledAt: ['Анулирана на', 'Annulled at'],
  terminatedAt: ['Прекратена на', 'Terminated at'],
  premium: ['Премия', 'Premium'],
  currency: ['Валута', 'Currency'],
  ownerIdType: ['Вид идентификатор на собственика', 'Owner’s type of identifier'],
  ownerId: ['Идентификатор на собственика', 'Owner’s identifier'],
  ownerName: ['Име на собственика', 'Owner’s name'],
  policyholderIdType: ['Вид идентификатор на застраховащия', 'Policyholder’s type of identifier'],
  policyholderId: ['Идентификатор на застраховащия', 'Policyholder’s identifier'],
  policyholderName: ['Име на застраховащия', 'Policyholder’s name'],
  userIdType: ['Вид идентификатор на ползвателя', 'User’s type of identifier'],
  userId: ['Идентификатор на ползвателя', 'User’s identifier'],
  userName: ['Име на ползвателя', 'User’s name'],
  driverIdType: ['Вид идентификатор на обичайния водач', 'Usual driver’s type of identifier'],
  driverId: ['Идентификатор на обичайния водач', 'Usual driver’s identifier'],
  driverName: ['Име на обичайния водач', 'Usual driver’s name'],
  cover: ['Покритие', 'Cover'],
  policyNumber: ['Номер на полица', 'Policy number'],
  eventDate: ['Дата на събитието', 'Event date'],
  filedOn: ['Дата на предявяване', 'Filed on'],
  reserve: ['Първоначален резерв', 'First reserve'],
  claimType: ['Тип на претенция', 'Claim type'],
  damageKind: ['Вид вреди', 'Kind of damage'],
  claimNumber: ['Номер на претенция', 'Claim number'],
  reference: ['Номер на движение', 'Reference'],
  date: ['Дата', 'Date'],
  reserveChange: ['Промяна на резерва', 'Reserve change'],
  payment: ['Плащане', 'Payment'],
  personIdType: ['Вид идентификатор на лицето', 'Person’s type of identifier'],
  personId: ['Идентификатор на лицето', 'Person’s identifier'],
  committedOn: ['Извършено на', 'Committed on'],
  finalOn: ['Влязло в сила на', 'Final on'],
  revokedOn: ['Отменено на', 'Revoked on'],
} satisfies Catalogue;

export const codes = {
  policyKind: {
    '1': ['Гражданска отговорност', 'Motor liability'],
    '2': ['Злополука на пътниците', 'Passenger accident'],
    '3': ['Гражданска отговорност и злополука на пътниците', 'Motor liability and passenger accident'],
    '4': ['Гранична гражданска отговорност', 'Border liability'],
    '5': ['Гражданска отговорност и доброволни застраховки', 'Motor liability and voluntary cover'],
    '7': ['Злополука на пътниците и доброволни застраховки', 'Passenger accident and voluntary cover'],
  },
  partyRole: {
    owner: ['собственик', 'owner'],
    policyholder: ['застраховащ', 'policyholder'],
    user: ['ползвател', 'user'],
    driver: ['обичаен водач', 'usual driver'],
  },
  claimType: {
    liability: ['Гражданска отговорност', 'Liability'],
    casco: ['Каско', 'Casco'],
  },
  damageKind: {
    '1': ['Имуществени', 'Property'],
    '2': ['Неимуществени', 'Bodily injury or death'],
  },
} satisfies Catalogue;
