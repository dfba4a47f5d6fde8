import type { Catalogue } from './catalogue';

export const text = {
  keys: {
    rotate: ['Смени ключа', 'Rotate'],
    rotateHelp: [
      'Клиентът получава нов ключ със същите права. Старият работи още толкова часа, колкото посочите; 0 го спира веднага.',
      'The client gets a new key with the same rights. The old one works for as many more hours as you give; 0 stops it at once.',
    ],
    keepCertificate: ['Оставете празно, за да не се променя.', 'Leave empty to keep it as it is.'],
    certificateHelp: [
      'Ключът ще се приема само с този сертификат. По желание, освен ако инсталацията изисква сертификати.',
      'The key will be accepted only with this certificate. Optional, unless the installation requires certificates.',
    ],
    scopesHelp: [
      'Без отметки ключът може всичко, което ролята му позволява.',
      'With none ticked, the key may do all that its role allows.',
    ],
    allScopes: ['Всичко за ролята', 'All of its role'],
    bound: ['Със сертификат', 'Bound to a certificate'],
    oldKeyUntil: ['Старият важи до', 'The old one works until'],
  },
  certifications: {
    title: ['Съвместимост на системите', 'Compatibility of systems'],
    help: [
      'Системи на застрахователи, за които е удостоверено, че са съвместими с тази на Фонда (чл. 27). Вписването не спира и не пуска ключове.',
      'Insurers’ systems that are certified compatible with the Fund’s (art. 27). The record neither stops nor admits a key.',
    ],
    empty: ['Още няма вписано удостоверяване.', 'No certification is recorded yet.'],
    add: ['Впиши удостоверяване', 'Record a certification'],
    change: ['Промени', 'Change'],
    certified: ['Удостоверена система', 'Certified'],
    notCertified: ['Без удостоверяване', 'Not certified'],
  },
  apiReference: {
    name: ['API на Гаранционния фонд', 'Guarantee Fund API'],
    title: ['Техническа спецификация на API', 'API reference'],
    intro: [
      'Спецификацията по чл. 26, ал. 4, по която застрахователите и държавните органи свързват своите системи. Съставя се от същите схеми, с които порталът проверява заявките. Описанията на операциите са на английски.',
      'The technical specification of art. 26(4), by which insurers and state bodies connect their systems. It is made from the same schemas that the portal checks requests with.',
    ],
    document: ['Документ OpenAPI 3.1', 'OpenAPI 3.1 document'],
    general: ['Общи правила', 'Conventions'],
    operations: ['Операции', 'Operations'],
    request: ['Заявка', 'Request'],
    parameters: ['Параметри', 'Parameters'],
    body: ['Тяло на заявката', 'Request body'],
    example: ['Пример', 'Example'],
    answer: ['Отговор', 'Answer'],
    sameAnswer: ['Същият като на:', 'The same as for:'],
    required: ['задължително', 'required'],
    roles: ['Достъп', 'Open to'],
    anyone: ['всеки, и без ключ', 'anyone, even without a key'],
    scope: ['Обхват на ключа', 'Key scope'],
    variant: ['Вариант {name}', 'Variant {name}'],
    errorCodes: ['Кодове на грешки', 'Error codes'],
    errorCodesHelp: [
      'Всички кодове, с които порталът отказва заявка, поле или ред от файл. Кодът не се променя, а текстът може.',
      'Every code with which the portal refuses a request, a field or a row of a file. A code stays as it is; its text may change.',
    ],
    showCodes: ['Покажи кодовете ({count})', 'Show the codes ({count})'],
    code: ['Код', 'Code'],
    meaning: ['Значение', 'Meaning'],
    conventions: {
      keys: {
        title: ['Ключове', 'Keys'],
        text: [
          'Изпращайте „Authorization: Bearer КЛЮЧ“. Ключът определя ролята и застрахователя. Администраторът на Фонда може да го ограничи до някои групи операции и да го обвърже с клиентски сертификат.',
          'Send “Authorization: Bearer KEY”. The key decides the role and the insurer. The Fund’s admin can limit it to some groups of operations, and bind it to a client certificate.',
        ],
      },
      values: {
        title: ['Стойности', 'Values'],
        text: [
          'JSON в UTF-8. Датите и часовете са по ISO 8601, а сумите са низове. Записите се адресират по id, а не по номер.',
          'JSON in UTF-8. Dates and times are ISO 8601, and amounts are strings. Records are addressed by id, not by number.',
        ],
      },
      problems: {
        title: ['Грешки', 'Errors'],
        text: [
          'Грешката е по RFC 9457, с постоянен code и с елемент в errors за всяко грешно поле. 401: няма валиден ключ. 403: не е позволено. 404: няма такъв запис или е чужд. 409: конфликт. 413: твърде голяма заявка. 422: нарушено правило. 429 и 503: опитайте след Retry-After секунди. С „Accept-Language: bg“ текстовете са на български.',
          'An error follows RFC 9457, with a stable code and an item in errors for each bad field. 401: no valid key. 403: not allowed. 404: no such record, or not yours. 409: a conflict. 413: too large. 422: a broken rule. 429 and 503: try again after Retry-After seconds. With “Accept-Language: bg” the texts are in Bulgarian.',
        ],
      },
      repeats: {
        title: ['Повторни заявки', 'Retries'],
        text: [
          'Давайте на всяка заявка за запис собствен Idempotency-Key, например UUID. В следващите {hours} часа същата заявка със същия ключ получава първия отговор и не променя нищо. Отказите не се пазят. Друга заявка със същия ключ получава 422 idempotency-key-reused.',
          'Give each write its own Idempotency-Key, such as a UUID. For {hours} hours, the same request with the same key gets the first answer and changes nothing. Refusals are not kept. Another request with the same key gets 422 idempotency-key-reused.',
        ],
      },
      lists: {
        title: ['Списъци', 'Lists'],
        text: [
          'Списъкът връща items и next. За следващата страница изпратете next като cursor.',
          'A list answers with items and next. For the next page, send next back as cursor.',
        ],
      },
      journal: {
        title: ['Лични данни', 'Personal data'],
        text: [
          'Журналът пази кой, кога и за кого е получил данни. Личните данни се изпращат в тялото, никога в адреса, а целта на четенето — в X-Purpose.',
          'The journal records who was given what, when and about whom. Personal values go in the body, never in the address, and the purpose of a read goes in X-Purpose.',
        ],
      },
    },
    headers: {
      purpose: [
        'Защо са нужни личните данни. Текст в UTF-8, по желание с процентно кодиране.',
        'Why the personal data is needed. UTF-8 text, which may be percent-encoded.',
      ],
      fileName: ['Името на файла, с процентно кодиране.', 'The file’s name, percent-encoded.'],
      idempotency: ['Прави повторението на заявката безопасно.', 'Makes the request safe to repeat.'],
      retryAfter: ['След колко секунди да опитате отново.', 'Seconds to wait before trying again.'],
    },
    kinds: {
      numbered: ['Проверява се по правилата за този вид номер.', 'Checked by the rules of its numbering.'],
      settlement: ['Код по ЕКАТТЕ.', 'An EKATTE code.'],
      time: [
        'Дата или дата и час по ISO 8601. Без отместване се чете като софийско време.',
        'An ISO 8601 date, or date and time. Without an offset it is Sofia time.',
      ],
      amount: ['Точна сума, например "300.00".', 'An exact amount, such as "300.00".'],
      country: ['Код по ISO 3166-1 alpha-2.', 'An ISO 3166-1 alpha-2 code.'],
    },
  },
} satisfies Catalogue;

export const problems = {
  'key-replaced': [
    'Този ключ е сменен и вече не важи. Използвайте новия.',
    'This key was replaced and no longer works. Use the new one.',
  ],
  'key-not-bound': [
    'Фондът приема само ключове, обвързани с клиентски сертификат, а този не е. Поискайте нов ключ.',
    'The Fund accepts only keys that are bound to a client certificate, and this one is not. Ask for a new key.',
  ],
  'binding-required': [
    'Тази инсталация приема само ключове, обвързани с клиентски сертификат. Посочете неговия SHA-256 отпечатък.',
    'This installation accepts only keys that are bound to a client certificate. Give its SHA-256 fingerprint.',
  ],
  'client-certificate-required': [
    'Този ключ се приема само с клиентския сертификат, с който е обвързан.',
    'This key is accepted only with the client certificate that it is bound to.',
  ],
  'out-of-scope': ['Този ключ е ограничен до: {scopes}.', 'This key is limited to: {scopes}.'],
  'bad-fingerprint': [
    'Отпечатъкът SHA-256 има 64 шестнадесетични цифри.',
    'A SHA-256 fingerprint has 64 hexadecimal digits.',
  ],
  'unknown-client': [
    'Няма действащ клиент с такова име или начало на ключа.',
    'No live client has that name, or a key that starts so.',
  ],
  'ambiguous-client': [
    'Няколко клиента носят това име. Посочете първите осем знака на ключа.',
    'Several clients have that name. Give the first eight characters of the key.',
  ],
  'certified-in-future': [
    'Датата на удостоверяване не може да е в бъдещето.',
    'The day of certification cannot be in the future.',
  ],
  'purpose-header-required': [
    'Този регистър съдържа лични данни. Посочете целта в заглавката X-Purpose.',
    'This register holds personal data. State the purpose in the X-Purpose header.',
  ],
  'bad-idempotency-key': [
    'Idempotency-Key трябва да е от 1 до 255 печатаеми знака от ASCII.',
    'An Idempotency-Key has 1 to 255 printable ASCII characters.',
  ],
  'idempotency-key-reused': [
    'Този Idempotency-Key вече е използван за друга заявка. Всяка нова заявка иска нов ключ.',
    'This Idempotency-Key was used for another request. Each new request needs a new key.',
  ],
} satisfies Catalogue;

export const events = {
  'rotate-key': ['Смяна на API ключ', 'API key rotated'],
  'save-certification': ['Вписване на удостоверена система', 'Certification of a system recorded'],
  'list-certifications': ['Списък на удостоверените системи', 'List of certified systems'],
  'read-register': ['Четене на регистър през API', 'Register read through the API'],
} satisfies Catalogue;

export const fields = {
  scopes: ['Обхват', 'Scopes'],
  certificateSha256: ['SHA-256 на клиентския сертификат', 'Client certificate’s SHA-256'],
  overlapHours: ['Старият ключ важи още, часове', 'The old key works for, hours'],
  apiRequestsPerMinute: ['Заявки в минута за един клиент', 'Requests a minute for one client'],
  systemName: ['Система и версия', 'System and version'],
  certifiedOn: ['Удостоверена на', 'Certified on'],
  certificationReference: ['Протокол или решение', 'Protocol or decision'],
  withdrawnOn: ['Оттеглено на', 'Withdrawn on'],
  firstAnsweredAt: ['Повторение на отговора от', 'Repeats the answer of'],
} satisfies Catalogue;

export const codes = {
  scope: {
    lookups: ['Справки от МВР', 'MVR lookups'],
    policies: ['Полици', 'Policies'],
    claims: ['Претенции', 'Claims'],
    files: ['Файлове', 'Files'],
    messages: ['Съобщения', 'Messages'],
    read: ['Четене на регистри', 'Reading registers'],
  },
} satisfies Catalogue;
