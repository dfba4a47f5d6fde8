import type { Catalogue } from './catalogue';

export const problems = {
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
  date: ['Дата', 'Date'],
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
} satisfies Catalogue;
