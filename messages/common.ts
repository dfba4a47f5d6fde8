import type { Catalogue } from './catalogue';

export const text = {
  shell: {
    name: ['Гаранционен фонд', 'Guarantee Fund'],
    tagline: ['Информационен център', 'Information Centre'],
    skip: ['Към съдържанието', 'Skip to content'],
    menu: ['Меню', 'Menu'],
    signIn: ['Вход', 'Sign in'],
    signOut: ['Изход', 'Sign out'],
    signOutFailed: ['Изходът не успя. Опитайте отново.', 'You are still signed in. Try again.'],
    demo: [
      'Демонстрация: всички лица, фирми и полици са измислени.',
      'Demo: all people, companies and policies are invented.',
    ],
  },
  form: {
    save: ['Запази', 'Save'],
    cancel: ['Отказ', 'Cancel'],
    close: ['Затвори', 'Close'],
    summary: ['Има какво да се поправи', 'There is a problem'],
    leave: [
      'Има незапазени промени. Да се напусне ли страницата?',
      'There are unsaved changes. Leave this page?',
    ],
    saved: ['Запазено.', 'Saved.'],
    reload: ['Зареди новата версия', 'Load the new version'],
    dateHint: ['ДД.ММ.ГГГГ', 'DD.MM.YYYY'],
    timeHint: ['ДД.ММ.ГГГГ ЧЧ:ММ', 'DD.MM.YYYY HH:MM'],
    noPlaces: ['Няма такова населено място', 'No such settlement'],
    openList: ['Отвори списъка', 'Open the list'],
    clear: ['Изчисти', 'Clear'],
  },
  list: {
    earlier: ['← По-ранни', '← Earlier'],
    later: ['По-късни →', 'Later →'],
    search: ['Търсене', 'Search'],
    apply: ['Покажи', 'Show'],
    any: ['Всички', 'Any'],
    remove: ['Премахни филтъра „{filter}“', 'Remove the filter “{filter}”'],
    clear: ['Изчисти филтрите', 'Clear filters'],
    total: [
      '{total, plural, one {# запис} other {# записа}}',
      '{total, plural, one {# record} other {# records}}',
    ],
    totalAtLeast: ['Над {total, number} записа', 'More than {total, number} records'],
    pages: ['Страници', 'Pages'],
    page: ['Страница {page}', 'Page {page}'],
    latest: ['Към най-новите', 'Back to the latest'],
    previous: ['Предишна', 'Previous'],
    next: ['Следваща', 'Next'],
    noMatch: [
      'Нищо не отговаря на търсенето. Проверете изписването или премахнете филтър.',
      'Nothing matches. Check the spelling, or remove a filter.',
    ],
  },
  record: {
    yes: ['Да', 'Yes'],
    no: ['Не', 'No'],
    add: ['Добави', 'Add'],
    edit: ['Редактирай', 'Edit'],
    import: ['Качи файл', 'Upload a file'],
    report: ['Съобщи промяна', 'Report a change'],
    end: ['Прекрати', 'End'],
    endTitle: ['Прекратяване на записа', 'End this record'],
    endHelp: [
      'Записът остава в регистъра като прекратен, с цялата си история.',
      'The record stays in the register as ended, with all its history.',
    ],
    reopen: ['Отмени прекратяването', 'Take the ending back'],
    municipality: ['общ. {name}', '{name} municipality'],
    province: ['обл. {name}', '{name} province'],
    pastView: [
      'Показано е състоянието на регистъра към края на {day}.',
      'This is the register as it stood at the end of {day}.',
    ],
    presentView: ['Към днешното състояние', 'Back to today'],
    restoring: [
      'Формулярът е попълнен от версия {version}. Запазването създава нова версия.',
      'The form is filled in from version {version}. Saving makes a new version.',
    ],
  },
  history: {
    title: ['История', 'History'],
    version: ['версия {version}', 'version {version}'],
    created: ['Вписване', 'Entered'],
    changed: ['Промяна', 'Changed'],
    reason: ['Причина: {reason}', 'Reason: {reason}'],
    upload: ['От файла {file}, подаден от {sender}', 'From the file {file}, sent by {sender}'],
    restore: ['Възстанови тази версия', 'Restore this version'],
    showValues: ['Вписани данни', 'Values entered'],
  },
  errors: {
    notFoundTitle: ['Няма такава страница', 'Page not found'],
    notFound: [
      'Адресът е грешен или записът не съществува.',
      'The address is wrong, or there is no such record.',
    ],
    refusedTitle: ['Страницата не може да се покаже', 'This page cannot be shown'],
    faultTitle: ['Възникна грешка', 'Something went wrong'],
    badField: [
      'Стойността в „{label}“ липсва или не се разбира. Върнете се и я поправете; датите се пишат като 31.12.2026.',
      'The value of “{label}” is missing or not understood. Go back and correct it; dates are written like 31.12.2026.',
    ],
    tooLarge: [
      'Данните са повече, отколкото събира един лист на Excel. Изберете CSV или стеснете филтрите.',
      'There is more data than an Excel sheet can hold. Choose CSV, or narrow the filters.',
    ],
    rateLimited: [
      'Опитите са твърде много. Изчакайте няколко минути и опитайте отново.',
      'There have been too many attempts. Wait a few minutes, and try again.',
    ],
    unavailable: [
      'Услугата временно не е достъпна. Опитайте отново след малко.',
      'The service is unavailable for now. Try again in a while.',
    ],
    conflict: [
      'Състоянието на записа не позволява това. Върнете се и презаредете страницата.',
      'The state of the record does not allow this. Go back, and load the page again.',
    ],
    badRequest: [
      'Заявката не се разбира. Върнете се и опитайте отново.',
      'The request is not understood. Go back and try again.',
    ],
    retry: ['Опитай отново', 'Try again'],
    home: ['Към началото', 'Go to the home page'],
  },
} satisfies Catalogue;

export const problems = {
  unauthenticated: ['Нужен е вход или валиден API ключ.', 'Sign in, or send a valid API key.'],
  forbidden: ['Вашата роля не позволява това.', 'Your role does not allow this.'],
  'not-found': ['Няма такъв запис.', 'There is no such record.'],
  invalid: ['Някои полета не са попълнени правилно.', 'Some fields are not right.'],
  'rate-limited': [
    'Твърде много опити (ограничението е {limit}). Опитайте след {minutes} мин.',
    'Too many attempts (the limit is {limit}). Try again in {minutes} min.',
  ],
  fault: [
    'Грешка в системата. Нищо не е променено; опитайте отново.',
    'A fault in the system. Nothing was changed; try again.',
  ],
  overloaded: [
    'Порталът е претоварен. Опитайте отново след {retryAfter} секунди.',
    'The portal is overloaded. Try again in {retryAfter} seconds.',
  ],
  'database-unavailable': [
    'Порталът няма връзка с базата си данни. Опитайте отново след {retryAfter} секунди. Ако сте записвали нещо, първо проверете дали е записано.',
    'The portal cannot reach its database. Try again in {retryAfter} seconds. If you were saving something, first check whether it was saved.',
  ],
  'commit-unconfirmed': [
    'Резервната база данни не потвърди записа и не е сигурно дали той ще се запази. Повторете заявката, през API със същия Idempotency-Key.',
    'The standby database did not confirm this, so it may or may not be kept. Ask again, through the API under the same Idempotency-Key.',
  ],
  starting: [
    'Порталът се стартира. Опитайте отново след {retryAfter} секунди.',
    'The portal is starting. Try again in {retryAfter} seconds.',
  ],
  'no-answer': [
    'Сървърът не отговори. Проверете дали действието е изпълнено, преди да го повторите.',
    'The server did not answer. Check whether it was done before you try again.',
  ],
  'bad-json': ['Тялото на заявката не е валиден JSON.', 'The request’s body is not valid JSON.'],
  'body-too-large': [
    'Тялото на заявката е над {limit, number} байта.',
    'The request’s body is over {limit, number} bytes.',
  ],
  'nested-too-deep': [
    'JSON е вложен на повече от {limit} нива.',
    'The JSON is nested more than {limit} levels deep.',
  ],
  'cross-site': [
    'Заявката не идва от страница на портала.',
    'The request did not come from a page of the portal.',
  ],
  'bad-setting': ['Настройката {name} не може да бъде „{value}“.', 'The setting {name} cannot be “{value}”.'],
  'holds-real-data': [
    'Тази база съдържа истински данни и в нея няма да бъдат записани измислени. Задайте друга DATA_DIR или DATABASE_URL.',
    'This database holds real data, and no invented data will be put into it. Set another DATA_DIR or DATABASE_URL.',
  ],
  'already-generated': [
    'Тази база вече съдържа генерирани данни. Задайте друга DATA_DIR или DATABASE_URL.',
    'This database already holds generated data. Set another DATA_DIR or DATABASE_URL.',
  ],
  'holds-demo-data': [
    'Тази база съдържа измислените данни на демонстрацията. Задайте друга DATA_DIR или DATABASE_URL.',
    'This database holds the demo’s invented data. Set another DATA_DIR or DATABASE_URL.',
  ],
  required: ['Попълнете това поле.', 'Fill in this field.'],
  'must-be-text': [
    'Подайте стойността като текст, в кавички. Така се подават и сумите, и идентификаторите.',
    'Send this as a string, in quotes. Amounts and identifiers are strings too.',
  ],
  'no-such-operation': [
    'API няма такъв адрес. Адресите са описани в /api-reference.',
    'The API has no such address. /api-reference lists them all.',
  ],
  'bad-value': ['Стойността не е от очаквания вид.', 'The value is not of the expected kind.'],
  'unknown-field': ['Няма такова поле.', 'There is no such field.'],
  'bad-character': [
    'Съдържа невидим управляващ знак. Въведете текста наново.',
    'It holds an invisible control character. Type the text again.',
  ],
  'letters-lost': [
    'Буквите са заменени с въпросителни знаци. Запишете файла като „CSV UTF-8“ или като Excel.',
    'Its letters have become question marks. Save the file as “CSV UTF-8”, or as Excel.',
  ],
  'too-long': ['Най-много {max} знака.', 'At most {max} characters.'],
  'bad-email': ['Въведете адрес като name@example.bg.', 'Enter an address like name@example.bg.'],
  'bad-phone': ['Въведете номер като +359 2 123 4567.', 'Enter a number like +359 2 123 4567.'],
  'bad-website': ['Въведете адрес като https://example.bg.', 'Enter an address like https://example.bg.'],
  'bad-date': [
    'Въведете съществуваща дата, като 31.12.2026 или 2026-12-31.',
    'Enter a real date, like 31.12.2026 or 2026-12-31.',
  ],
  'bad-time': [
    'Въведете съществуващи дата и час, като 31.12.2026 14:30 или 2026-12-31 14:30.',
    'Enter a real date and time, like 31.12.2026 14:30 or 2026-12-31 14:30.',
  ],
  'out-of-range': ['Въведете цяло число от {min} до {max}.', 'Enter a whole number from {min} to {max}.'],
  'bad-flag': ['Отговорете с „да“ или „не“.', 'Answer yes or no.'],
  'bad-amount': [
    'Въведете сума с най-много 12 цифри преди запетаята и две след нея.',
    'Enter an amount with at most 12 whole digits and two decimal places.',
  ],
  'not-in-list': ['Допустимите стойности са: {values}.', 'The value must be one of: {values}.'],
  'not-a-member-state': ['Това не е държава от ЕС или ЕИП.', 'This is not a state of the EU or the EEA.'],
  'bad-country': [
    'Посочете държава по ISO 3166-1, например BG.',
    'Give a country by its ISO 3166-1 code, such as BG.',
  ],
  'unknown-code': [
    'Няма такъв код в номенклатурата „{list}“.',
    'There is no such code in the list “{list}”.',
  ],
  'bad-egn': [
    'Невалидно ЕГН: трябват 10 цифри с истинска дата на раждане и вярна контролна цифра.',
    'Not a valid EGN: it needs 10 digits, a real date of birth and the right check digit.',
  ],
  'bad-lnch': [
    'Невалиден ЛНЧ: трябват 10 цифри с вярна контролна цифра.',
    'Not a valid LNCh: it needs 10 digits and the right check digit.',
  ],
  'bad-eik': [
    'Невалиден ЕИК: трябват 9, 10 или 13 цифри с вярна контролна цифра.',
    'Not a valid EIK: it needs 9, 10 or 13 digits and the right check digit.',
  ],
  'bad-insurer-code': [
    'Кодът на застраховател е от две цифри, от 01 до 99.',
    'An insurer code has two digits, from 01 to 99.',
  ],
  'bad-settlement-code': ['Кодът по ЕКАТТЕ е от пет цифри.', 'A settlement code (EKATTE) has five digits.'],
  'bad-plate': [
    'Регистрационният номер съдържа само букви и цифри, най-много 15.',
    'A plate has only letters and digits, at most 15.',
  ],
  'bad-vin': [
    'Номерът на рама е от 1 до 25 латински букви и цифри.',
    'A chassis number has 1 to 25 Latin letters and digits.',
  ],
  'ends-before-start': ['Краят е преди началото.', 'The end comes before the start.'],
  'unknown-settlement': [
    'Кодът липсва в списъка на населените места. Проверете го или качете пълния списък по ЕКАТТЕ.',
    'The code is not in the settlement list. Check it, or upload the full EKATTE list.',
  ],
  'replaced-meanwhile': [
    '{author} промени записа, след като го отворихте. Вашите промени не са запазени.',
    '{author} changed this record after you opened it. Your changes were not saved.',
  ],
  'changed-meanwhile': ['беше „{before}“, а сега е „{after}“.', 'was “{before}”, and is now “{after}”.'],
} satisfies Catalogue;

export const fields = {
  q: ['Търсене', 'Search'],
  name: ['Наименование', 'Name'],
  code: ['Код', 'Code'],
  kind: ['Вид', 'Kind'],
  status: ['Статус', 'Status'],
  state: ['Състояние', 'State'],
  country: ['Държава', 'Country'],
  settlement: ['Населено място (ЕКАТТЕ)', 'Settlement (EKATTE)'],
  postcode: ['Пощенски код', 'Postcode'],
  address: ['Адрес', 'Address'],
  addressNote: ['Забележка към адреса', 'Address note'],
  phone: ['Телефон', 'Phone'],
  fax: ['Факс', 'Fax'],
  email: ['Електронна поща', 'E-mail'],
  validFrom: ['В сила от', 'Valid from'],
  validTo: ['В сила до', 'Valid to'],
  endedOn: ['Прекратен от', 'Ended on'],
  endReason: ['Причина за прекратяване', 'Reason for ending'],
  reason: ['Причина', 'Reason'],
  purpose: ['Цел на справката', 'Purpose'],
  asOf: ['Състояние към', 'As of'],
  changedAt: ['Последна промяна', 'Last changed'],
  role: ['Роля', 'Role'],
  insurerId: ['Застраховател', 'Insurer'],
  insurerCode: ['Код на застраховател', 'Insurer code'],
  idType: ['Вид идентификатор', 'Type of identifier'],
  plate: ['Регистрационен номер', 'Plate'],
  vin: ['Номер на рама', 'Chassis number'],
} satisfies Catalogue;

export const codes = {
  idType: {
    egn: ['ЕГН', 'EGN'],
    lnch: ['ЛНЧ', 'LNCh'],
    eik: ['ЕИК', 'EIK'],
  },
  role: {
    public: ['Посетител', 'Visitor'],
    operator: ['Оператор', 'Operator'],
    registrar: ['Регистратор', 'Registrar'],
    auditor: ['Одитор', 'Auditor'],
    admin: ['Администратор', 'Admin'],
    kfn: ['КФН', 'KFN'],
    mvr: ['МВР', 'MVR'],
    transport: ['ИА „Автомобилна администрация“', 'Road transport agency'],
    bureau: ['Национално бюро', 'National Bureau'],
    insurer: ['Застраховател', 'Insurer'],
  },
  door: {
    screen: ['Екран', 'Screen'],
    api: ['API', 'API'],
    command: ['Команда', 'Command'],
    job: ['Фонова задача', 'Background job'],
  },
  tableFormat: {
    xlsx: ['Excel', 'Excel'],
    csv: ['CSV', 'CSV'],
    json: ['JSON', 'JSON'],
  },
  term: {
    'on-time': ['В срок', 'On time'],
    late: ['Със закъснение', 'Late'],
  },
} satisfies Catalogue;
