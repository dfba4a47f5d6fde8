import type { Catalogue } from './catalogue';

export const text = {
  uploads: {
    title: ['Файлове', 'Uploads'],
    intro: [
      'Всичко, подадено към регистрите като файл или формуляр, и докъде е стигнало.',
      'Everything sent to the registers as a file or a form, and how far it has come.',
    ],
    empty: ['Още нищо не е подадено.', 'Nothing has been sent yet.'],
    new: ['Качване на файл', 'Upload a file'],
    newIntro: [
      'Нищо не се променя, преди да видите какво би направил файлът.',
      'Nothing changes until you have seen what the file would do.',
    ],
    drop: ['Пуснете файла тук или го изберете', 'Drop the file here, or choose it'],
    formats: [
      'CSV, Excel или ODS; също подписано писмо (.eml, .p7m) или файл заедно с неговия .p7s.',
      'CSV, Excel or ODS; also a signed letter (.eml, .p7m), or a file together with its .p7s.',
    ],
    snapshot: [
      'Файлът е целият регистър: записите, които липсват в него, се прекратяват',
      'The file is the whole register: records that it lacks are ended',
    ],
    check: ['Провери файла', 'Check the file'],
    sending: ['Изпращане', 'Sending'],
    columns: ['Колони', 'Columns'],
    columnsIntro: [
      'Колоните се разпознават по име или по заглавие на български или английски, в произволен ред.',
      'Columns are found by name or by their Bulgarian or English label, in any order.',
    ],
    columnName: ['Име', 'Name'],
    columnLabel: ['Заглавие', 'Label'],
    required: ['Задължителна', 'Required'],
    template: ['Образец ({format})', 'Template ({format})'],
    enterIntro: [
      'Промяната минава по същия път като файл: преглед, подаване и одобрение от регистратор.',
      'The change takes the same road as a file: a preview, your submission, and a registrar’s approval.',
    ],
    preview: ['Към прегледа', 'Go to the preview'],
    working: [
      'Работата продължава и ако затворите страницата.',
      'The work goes on even if you close this page.',
    ],
    details: ['Подаване', 'The upload'],
    signedBy: ['Подписано от {name}', 'Signed by {name}'],
    signatureValid: [
      'Подписът и веригата на сертификата са проверени при получаването. Внася се само подписаното съдържание.',
      'The signature and its certificate chain were verified on receipt. Only the signed content is imported.',
    ],
    unsigned: ['Без електронен подпис', 'No electronic signature'],
    returned: ['Върнато от {reviewer}: {reason}', 'Returned by {reviewer}: {reason}'],
    applied: ['Промените са вписани в регистъра.', 'The changes are in the register.'],
    waiting: [
      'Чака одобрение от регистратор, различен от подателя.',
      'Waiting for a registrar other than the sender to approve it.',
    ],
    late: [
      '{rows, plural, one {# промяна е} other {# промени са}} след законовия срок. Приема се и се отбелязва като закъсняло.',
      '{rows, plural, one {# change is} other {# changes are}} past the legal term. That is accepted, and marked late.',
    ],
    unreadable: [
      'Файлът не може да се прочете. Причината е по-долу: поправете го и го качете отново.',
      'The file cannot be read. The cause is below: fix it and upload it again.',
    ],
    unmapped: [
      'Файлът не може да се внесе така. Причината е по-долу: посочете колоните му или го поправете и го качете отново.',
      'The file cannot be imported as it is. The cause is below: map its columns, or fix it and upload it again.',
    ],
    aboutFile: ['Бележки за файла', 'About the file'],
    row: ['Ред', 'Row'],
    rowAt: ['Ред {row}', 'Row {row}'],
    record: ['Запис', 'Record'],
    outcome: ['Резултат', 'Outcome'],
    changes: ['Какво се променя', 'What changes'],
    plan: ['Преглед на промените', 'What it does'],
    all: ['Всички', 'All'],
    noRows: ['Няма такива редове.', 'There are no such rows.'],
    byCommand: [
      'Внасянето с команда не пази преглед по редове. Промените са в историята на всеки запис.',
      'An import by command keeps no preview. Its changes are in each record’s history.',
    ],
    refusedFile: ['Отказаните редове ({format})', 'Refused rows ({format})'],
    mapping: ['Съпоставяне на колони', 'Map the columns'],
    mappingIntro: [
      'Изборът се запомня за следващите ви файлове от този вид.',
      'Your choice is remembered for your next files of this kind.',
    ],
    sample: ['Пример', 'Example'],
    holds: ['Съдържа', 'Holds'],
    ignore: ['Пропусни', 'Ignore'],
    fixed: ['Една стойност за целия файл', 'One value for the whole file'],
    addFixed: ['Добави колона', 'Add a column'],
    recheck: ['Провери отново', 'Check again'],
    skipRefused: [
      'Внеси верните редове и пропусни отказаните ({rows})',
      'Import the good rows and skip the refused ones ({rows})',
    ],
    skipping: ['Отказаните редове няма да бъдат вписани.', 'The refused rows will not be applied.'],
    confirmEnding: [
      'Потвърждавам прекратяването на {ended} от {registered} записа',
      'I confirm that {ended} of {registered} records will be ended',
    ],
    submit: ['Подай за одобрение', 'Submit for approval'],
    apply: ['Впиши в регистъра', 'Apply to the register'],
    discardHelp: ['Нищо от този файл няма да бъде вписано.', 'Nothing from this file will be applied.'],
    decision: ['Решение', 'Decision'],
    snapshotMode: [
      'Целият регистър: липсващите записи се прекратяват',
      'The whole register: records that it lacks are ended',
    ],
    discard: ['Оттегли', 'Discard'],
    approve: ['Одобри', 'Approve'],
    return: ['Върни', 'Return'],
    returnTitle: ['Връщане на подателя', 'Return to the sender'],
  },
  exports: {
    title: ['Извличане на данни', 'Exports'],
    intro: [
      'Целият регистър като файл, който може да се качи обратно без промяна. Всяко извличане се вписва в журнала.',
      'A whole register as a file that imports back unchanged. Every export is journalled.',
    ],
    download: ['Изтегли като {format}', 'Download as {format}'],
    asOfHint: ['Оставете празно за днешното състояние.', 'Leave it empty for the register as it is now.'],
    purposeHint: [
      'Регистърът съдържа лични данни. Целта се вписва в журнала.',
      'This register holds personal data. The purpose is journalled.',
    ],
  },
} satisfies Catalogue;

export const problems = {
  'choose-one-file': [
    'Изберете един файл, заедно с подписа му (.p7s), ако има такъв.',
    'Choose one file, with its signature (.p7s) if it has one.',
  ],
  'unknown-kind': [
    'Няма вид „{name}“. Видовете са: {kinds}.',
    'There is no kind “{name}”. The kinds are: {kinds}.',
  ],
  'option-names-no-column': [
    'Няма колона „{name}“. Колоните са: {columns}.',
    'There is no column “{name}”. The columns are: {columns}.',
  ],
  'no-snapshot': [
    'Записите от този вид не се прекратяват, затова файлът не може да е пълна снимка.',
    'Records of this kind are never ended, so the file cannot be a snapshot.',
  ],
  'upload-too-large': [
    'Файлът е над ограничението от {mebibytes, number} MiB.',
    'The file is over the limit of {mebibytes, number} MiB.',
  ],
  'upload-cut-short': [
    'Връзката прекъсна, преди да пристигне целият файл.',
    'The connection broke before the whole file had come.',
  ],
  'cannot-open-file': [
    'Файлът {path} не може да се отвори ({cause}).',
    'The file {path} cannot be opened ({cause}).',
  ],
  'file-unreadable': ['Файлът не може да се прочете.', 'The file cannot be read.'],
  'zeros-restored': [
    '„{value}“ е загубило водещите си нули и е прочетено като „{padded}“.',
    '“{value}” has lost its leading zeros, and was read as “{padded}”.',
  ],
  'row-repeated': ['Повтаря ред {other} и се брои веднъж.', 'It repeats row {other}, and counts once.'],
  'rows-disagree': [
    'Ред {other} описва същия запис с други данни.',
    'Row {other} describes the same record with other values.',
  ],
  'nothing-ended': [
    'Не се разбира за кой запис е този ред, затова нито един запис не се прекратява.',
    'It is not clear which record this row is about, so no record is ended.',
  ],
  'empty-snapshot': [
    'Файлът няма редове, затова нито един запис не се прекратява.',
    'The file has no rows, so no record is ended.',
  ],
  'ends-many': [
    'Прекратяват се {ended} от {registered} записа: повече от една десета.',
    '{ended} of {registered} records are ended: more than a tenth.',
  ],
  'confirm-ending': [
    'Файлът прекратява {ended} от {registered} записа. Потвърдете това изрично.',
    'The file ends {ended} of {registered} records. Confirm that explicitly.',
  ],
  'rows-refused': [
    'Има отказани редове. Поправете ги или изберете да се пропуснат.',
    'Some rows are refused. Fix them, or choose to skip them.',
  ],
  'plan-stale': [
    'Регистърът се промени след прегледа, затова нищо не е вписано. Прегледът е изчислен наново: вижте го пак.',
    'The register changed after the preview, so nothing was applied. The preview has been worked out again: look at it once more.',
  ],
  'upload-moved-on': [
    'Подаването вече е в друго състояние. Презаредете страницата.',
    'The upload is no longer in that state. Reload the page.',
  ],
  'not-the-sender': ['Само подателят може да направи това.', 'Only the sender can do this.'],
  'own-upload': [
    'Не можете да одобрите или върнете собственото си подаване.',
    'You cannot approve or return your own upload.',
  ],
  'signature-required': [
    'Промените в лицензи се приемат само като писмо с електронен подпис (чл. 16, ал. 3).',
    'Licensing changes are accepted only as an electronically signed letter (art. 16(3)).',
  ],
  'values-over-signature': [
    'Към подписан файл не се добавят стойности: подписът не би ги покривал.',
    'No values can be added to a signed file: the signature would not cover them.',
  ],
  'letter-needs-one-table': [
    'Писмото трябва да носи точно една таблица, а носи: {names}.',
    'A letter must carry exactly one table, and this one carries: {names}.',
  ],
} satisfies Catalogue;

export const events = {
  'upload-file': ['Качване на файл', 'File uploaded'],
  'enter-row': ['Промяна, въведена във формуляр', 'Change entered in a form'],
  'import-file': ['Внасяне с команда', 'Import by command'],
  'advance-upload': ['Обработка на файл', 'Upload processed'],
  'recheck-upload': ['Повторна проверка на файл', 'Upload checked again'],
  'submit-upload': ['Подаване на файл', 'Upload submitted'],
  'discard-upload': ['Оттегляне на файл', 'Upload discarded'],
  'approve-upload': ['Одобряване на файл', 'Upload approved'],
  'return-upload': ['Връщане на файл', 'Upload returned'],
  'list-uploads': ['Списък на файловете', 'List of uploads'],
  'list-kinds': ['Видове файлове', 'Kinds of file'],
  'read-upload': ['Преглед на файл', 'Upload previewed'],
  'read-upload-progress': ['Напредък на файл', 'Progress of an upload'],
  'read-upload-report': ['Отчет за файл', 'Report of an upload'],
  'download-original': ['Изтегляне на оригинала', 'Original downloaded'],
  'download-refused-rows': ['Изтегляне на отказаните редове', 'Refused rows downloaded'],
  'download-template': ['Изтегляне на образец', 'Template downloaded'],
  'export-register': ['Извличане на регистър', 'Register exported'],
} satisfies Catalogue;

export const fields = {
  error: ['Грешка', 'Error'],
  rows: ['Редове', 'Rows'],
  fileName: ['Файл', 'File'],
  letter: ['Подписано писмо', 'Signed letter'],
  sha256: ['SHA-256', 'SHA-256'],
  sender: ['Подател', 'Sender'],
  createdAt: ['Създадено на', 'Created on'],
  submittedAt: ['Подадено на', 'Submitted on'],
  reviewer: ['Разгледано от', 'Reviewed by'],
  appliedAt: ['Вписано на', 'Applied on'],
  signature: ['Подпис', 'Signature'],
  signedAt: ['Време на подписване', 'Signed at'],
  organisation: ['Организация', 'Organisation'],
  issuer: ['Издател', 'Issuer'],
  serialNumber: ['Сериен номер', 'Serial number'],
  mode: ['Обхват', 'Scope'],
  sheet: ['Лист', 'Sheet'],
} satisfies Catalogue;

export const codes = {
  importKind: {
    licensing: ['Промени в лицензи', 'Licensing changes'],
    insurers: ['Застрахователи', 'Insurers'],
    representatives: ['Представители', 'Claims representatives'],
    carriers: ['Превозвачи', 'Carriers'],
    'exempt-vehicles': ['Освободени МПС', 'Exempt vehicles'],
    settlements: ['Населени места', 'Settlements'],
    'sticker-ranges': ['Диапазони от знаци', 'Sticker ranges'],
    vehicles: ['Превозни средства', 'Vehicles'],
    'plate-history': ['Предишни регистрационни номера', 'Plate history'],
    'dealer-plates': ['Временни табели на търговци', 'Dealer plates'],
    policies: ['Минали полици', 'Past policies'],
    'policies-abroad': ['Полици в чужбина', 'Policies written abroad'],
    claims: ['Претенции', 'Claims'],
    'claim-movements': ['Движения по претенции', 'Claim movements'],
    offences: ['Нарушения', 'Offences'],
  },
  importState: {
    checking: ['Проверява се', 'Being checked'],
    unreadable: ['Не се чете', 'Unreadable'],
    previewed: ['Чака подателя', 'With the sender'],
    submitted: ['Чака одобрение', 'Awaiting approval'],
    applying: ['Вписва се', 'Being applied'],
    applied: ['Вписано', 'Applied'],
    returned: ['Върнато', 'Returned'],
    discarded: ['Оттеглено', 'Discarded'],
  },
  fieldType: {
    text: ['Текст', 'Text'],
    identifier: ['Номер или код', 'A number or code'],
    settlement: ['Код по ЕКАТТЕ', 'An EKATTE code'],
    date: ['Дата', 'A date'],
    time: ['Дата и час', 'A date and time'],
    integer: ['Цяло число', 'A whole number'],
    flag: ['Да или не', 'Yes or no'],
    amount: ['Сума', 'An amount'],
    country: ['Държава: име или код', 'A country: its name or code'],
  },
  rowOutcome: {
    added: ['Нов', 'Added'],
    changed: ['Променен', 'Changed'],
    unchanged: ['Без промяна', 'Unchanged'],
    ended: ['Прекратен', 'Ended'],
    refused: ['Отказан', 'Refused'],
    repeated: ['Повторен', 'Repeated'],
    warnings: ['С предупреждение', 'With a warning'],
  },
} satisfies Catalogue;
