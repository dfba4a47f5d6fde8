import type { Catalogue } from './catalogue';

export const problems = {
  'not-a-table': [
    'Файлът не е таблица. Запишете го като CSV, .xlsx, .xls, .ods или JSON.',
    'The file is not a table. Save it as CSV, .xlsx, .xls, .ods or JSON.',
  ],
  'empty-table': ['Файлът или листът е празен.', 'The file or the sheet is empty.'],
  'text-file-too-large': [
    'Файлът надхвърля ограничението от {limit, number} байта. Разделете го на части.',
    'The file is over the limit of {limit, number} bytes. Split it into parts.',
  ],
  'too-many-records': [
    'Файлът надхвърля ограничението от {limit, number} записа. Разделете го на части.',
    'The file is over the limit of {limit, number} records. Split it into parts.',
  ],
  'too-many-columns': [
    'Ред {row} надхвърля ограничението от {limit, number} колони.',
    'Row {row} is over the limit of {limit, number} columns.',
  ],
  'cell-too-long': [
    'Клетка на ред {row} надхвърля ограничението от {limit, number} знака.',
    'A cell in row {row} is over the limit of {limit, number} characters.',
  ],
  'unknown-encoding': [
    'Кодировката на файла не е UTF-8, UTF-16 или windows-1251. Запишете го като „CSV UTF-8“.',
    'The file is not encoded in UTF-8, UTF-16 or windows-1251. Save it as “CSV UTF-8”.',
  ],
  'mixed-encoding': [
    'Файлът е в кодировка {encoding}, но ред {row} е в друга или е повреден. Поправете реда и запишете файла като „CSV UTF-8“.',
    'The file is encoded in {encoding}, but row {row} has another encoding or is damaged. Fix the row and save the file as “CSV UTF-8”.',
  ],
  'unclosed-quote': [
    'Кавичката на ред {row}, колона {column}, не е затворена в края на клетката. Една клетка побира до {limit, number} знака.',
    'The quote in row {row}, column {column}, is not closed at the end of its cell. A cell holds up to {limit, number} characters.',
  ],
  'not-flat-json': [
    'Файлът трябва да е валиден JSON масив от обекти без вложени стойности. Грешката е при обект {row}.',
    'The file must be a valid JSON array of objects without nested values. The fault is at object {row}.',
  ],
  'doubled-json-key': ['Обект {row} съдържа „{column}“ два пъти.', 'Object {row} has “{column}” twice.'],
  'workbook-too-large': [
    'Работната книга надхвърля ограничението от {limit, number} байта. Запишете я като CSV.',
    'The workbook is over the limit of {limit, number} bytes. Save it as CSV.',
  ],
  'workbook-unpacks-too-large': [
    'Разархивирана, работната книга надхвърля ограничението от {limit, number} байта. Запишете я като CSV.',
    'Unpacked, the workbook is over the limit of {limit, number} bytes. Save it as CSV.',
  ],
  'workbook-text-too-long': [
    'Текст в работната книга надхвърля ограничението от {limit, number} знака за клетка.',
    'A text in the workbook is over the limit of {limit, number} characters for a cell.',
  ],
  'workbook-too-deep': [
    'Работната книга надхвърля ограничението от {limit, number} нива на влагане.',
    'The workbook is over the limit of {limit, number} levels of nesting.',
  ],
  'too-many-sheets': [
    'Работната книга надхвърля ограничението от {limit, number} листа.',
    'The workbook is over the limit of {limit, number} sheets.',
  ],
  'workbook-damaged': [
    'Работната книга е повредена или непълна. Отворете я и я запишете отново.',
    'The workbook is damaged or incomplete. Open it and save it again.',
  ],
  'workbook-encrypted': [
    'Работната книга е защитена с парола. Запишете я без парола.',
    'The workbook is protected by a password. Save it without one.',
  ],
  'unknown-sheet': [
    'Няма лист „{sheet}“. Листовете са: {sheets}.',
    'There is no sheet “{sheet}”. The sheets are: {sheets}.',
  ],
  'sheets-not-read': [
    'Има данни и в листове, които не са прочетени: {sheets}.',
    'Other sheets have data too, and were not read: {sheets}.',
  ],
  'unknown-column': [
    'Колоната „{header}“ не е разпозната и е пропусната.',
    'The column “{header}” is not recognised and was left out.',
  ],
  'unnamed-column': [
    'Колона {position} няма заглавие и е пропусната.',
    'Column {position} has no header and was left out.',
  ],
  'missing-column': [
    'Липсва задължителната колона „{column}“.',
    'The required column “{column}” is missing.',
  ],
  'doubled-column': [
    'Колоната „{column}“ се среща повече от веднъж: {headers}. Оставете само едната.',
    'The column “{column}” appears more than once: {headers}. Keep only one.',
  ],
  'no-such-column': ['Този вид файл няма колона „{column}“.', 'This kind of file has no column “{column}”.'],
  'unreadable-fixed-value': [
    'Стойността „{value}“, зададена за целия файл, не е подходяща за колоната „{column}“.',
    'The value “{value}”, given for the whole file, does not suit the column “{column}”.',
  ],
  'closing-row-skipped': [
    'Редът „{text}“ е пропуснат като сбор или подпис.',
    'The row “{text}” was skipped as a total or a signature.',
  ],
  'fewer-cells-than-headers': [
    'Редът има {cells} клетки при {headers} заглавия и може да е отрязан. Липсващите се четат като празни.',
    'The row has {cells} cells under {headers} headers, and may have been cut short. The missing ones are read as empty.',
  ],
  'more-cells-than-headers': [
    'Редът има {cells} клетки, а заглавията са {headers}. Проверете за разделител в стойност без кавички или за колона без заглавие.',
    'The row has {cells} cells, but there are {headers} headers. Look for a delimiter in an unquoted value, or a column without a header.',
  ],
  'error-cell': [
    'Клетката съдържа грешката {value} вместо стойност.',
    'The cell holds the error {value} instead of a value.',
  ],
  'uncalculated-formula': [
    'Формулата няма записана стойност. Отворете файла в Excel и го запишете отново.',
    'The formula has no stored value. Open the file in Excel and save it again.',
  ],
  'forbidden-character': [
    'Клетката съдържа нулев или повреден знак.',
    'The cell holds a null or broken character.',
  ],
  'lost-digits': [
    '„{value}“ е загубило цифри, защото е записано като число. Форматирайте колоната като текст и въведете стойността отново.',
    '“{value}” has lost digits, because it was stored as a number. Format the column as text and enter the value again.',
  ],
  'identifier-became-date': [
    'Номерът е превърнат в дата ({value}). Форматирайте колоната като текст и го въведете отново.',
    'The number was turned into a date ({value}). Format the column as text and enter it again.',
  ],
  'unreadable-date': [
    '„{value}“ не е дата. Напишете я като 31.12.2026 или 31.12.2026 14:30.',
    '“{value}” is not a date. Write it as 31.12.2026 or 31.12.2026 14:30.',
  ],
  'month-first': [
    'В колоната „{column}“ месецът е преди деня („{value}“ на ред {row}). Запишете датите като ден.месец.година.',
    'The column “{column}” has the month before the day (“{value}” in row {row}). Write the dates as day.month.year.',
  ],
  'unreadable-number': [
    '„{value}“ не е число. Напишете го като 1234,56.',
    '“{value}” is not a number. Write it as 1234.56.',
  ],
  'ambiguous-number': [
    'Не е ясно дали знакът в „{value}“ отделя хиляди или дробна част. Напишете числото без разделител за хиляди, например 1234,00.',
    'The mark in “{value}” could separate thousands or decimals. Write the number without a thousands separator, such as 1234.00.',
  ],
  'not-whole-number': ['„{value}“ не е цяло число.', '“{value}” is not a whole number.'],
  'currency-disagrees': [
    'Сумата е в {mark}, а валутата на реда е {currency}.',
    'The amount is in {mark}, but the currency of the row is {currency}.',
  ],
  'unreadable-flag': ['„{value}“ не е „да“ или „не“.', '“{value}” is not “yes” or “no”.'],
  'unknown-choice': [
    '„{value}“ не е сред допустимите стойности за колоната.',
    '“{value}” is not one of the values that the column allows.',
  ],
  'too-many-rows-for-excel': [
    'Лист на Excel побира до {limit, number} записа. Изберете CSV или стеснете търсенето.',
    'An Excel sheet holds up to {limit, number} records. Choose CSV or narrow the search.',
  ],
  'too-large-for-excel': [
    'Листът на Excel би надхвърлил {limit, number} байта. Изберете CSV или стеснете търсенето.',
    'The Excel sheet would be over {limit, number} bytes. Choose CSV or narrow the search.',
  ],
} satisfies Catalogue;
