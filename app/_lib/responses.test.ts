import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { downloadResponse } from './responses';

test.each([
  ['Превозвачи (1).XLSX', 'Превозвачи (1).XLSX'],
  ['list.csv.signature.p7s', 'list.csv.signature.p7s'],
  ['list.csv.bat', 'list.csv.bat.bin'],
  ['macros.xlsm', 'macros.xlsm.bin'],
  ['..\\up/\u202evsc.html', '.._up__vsc.html.bin'],
])('a file that was sent as %s is saved as %s', (fileName, saved) => {
  const { headers } = downloadResponse({ fileName, mediaType: 'text/plain', content: Readable.from([]) });
  expect(decodeURIComponent(headers.get('content-disposition')!)).toBe(
    `attachment; filename*=UTF-8''${saved}`,
  );
});
