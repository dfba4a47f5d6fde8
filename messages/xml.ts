import type { Catalogue } from './catalogue';

export const problems = {
  'xml-unknown-encoding': [
    'Кодирането „{encoding}“ не е познато. Запишете файла в UTF-8.',
    'The encoding “{encoding}” is not known. Save the file as UTF-8.',
  ],
  'xml-wrong-encoding': [
    'Този ред не е в кодиране {encoding}. Посочете истинското кодиране в XML декларацията или запишете файла в UTF-8.',
    'This line is not in {encoding}. Name the true encoding in the XML declaration, or save the file as UTF-8.',
  ],
  'xml-has-dtd': ['DTD не се допуска. Премахнете реда DOCTYPE.', 'A DTD is not allowed. Remove the DOCTYPE.'],
  'xml-malformed': [
    'Файлът не е правилно построен XML ({detail}) Прочетен е само дотук.',
    'The file is not well-formed XML: {detail} It was read only this far.',
  ],
  'xml-too-deep': [
    'Елементите са вложени на повече от {limit} нива.',
    'The elements are nested more than {limit} levels deep.',
  ],
  'xml-too-many-records': [
    'Файлът има над {limit, number} записа.',
    'The file has more than {limit, number} records.',
  ],
  'xml-record-too-long': [
    'Един запис е над {limit, number} знака.',
    'One record is over {limit, number} characters long.',
  ],
} satisfies Catalogue;
