import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded } from '@/testing/seed';
import { birthDateOf, isLei, isValidNumber, personKey, restoreZeros } from './identifiers';
import { foldPlate, foldVin } from './plates';

const digits = (length: number) => fc.stringMatching(new RegExp(`^\\d{${length}}$`));
const completions = (numbering: 'egn' | 'lnch' | 'eik', stem: string) =>
  [...'0123456789'].map((digit) => stem + digit).filter((text) => isValidNumber(numbering, text));

describe('an EGN', () => {
  test('7523169263 is of 16.03.1875', () => {
    expect(isValidNumber('egn', '7523169263')).toBe(true);
    expect(birthDateOf('7523169263')).toBe('1875-03-16');
  });

  test('2992070971 has a right check digit and no date, and is refused', () => {
    expect(isValidNumber('egn', '2992070971')).toBe(false);
  });

  test('of 29 February needs a leap year: 2000 was one, and 1900 was not', () => {
    expect(completions('egn', '004229000')).toHaveLength(1);
    expect(completions('egn', '000229000')).toHaveLength(0);
  });

  test('of any real day has exactly one check digit, and gives that day back', () => {
    const days = fc.date({ min: new Date('1800-01-01'), max: new Date('2099-12-31'), noInvalidDate: true });
    fc.assert(
      fc.property(days, digits(3), (date, serial) => {
        const iso = date.toISOString().slice(0, 10);
        const month = Number(iso.slice(5, 7)) + { '18': 20, '19': 0, '20': 40 }[iso.slice(0, 2)]!;
        const valid = completions(
          'egn',
          iso.slice(2, 4) + String(month).padStart(2, '0') + iso.slice(8) + serial,
        );
        expect(valid.map(birthDateOf)).toEqual([iso]);
      }),
      seeded,
    );
  });
});

test('an LNCh ends in its weighted sum, mod 10', () => {
  // 1·21 + 1·1 = 22
  expect(completions('lnch', '100000001')).toEqual(['1000000012']);
});

describe('an EIK', () => {
  test('of nine digits takes the second weights when the first give 10, and 0 when both do', () => {
    expect(completions('eik', '10000000')).toEqual(['100000001']);
    // 5·2 = 10, then 5·4 = 20, which is 9 mod 11.
    expect(completions('eik', '05000000')).toEqual(['050000009']);
    // 1·3 + 1·7 = 10, then 1·5 + 1·9 = 14, which is 3 mod 11.
    expect(completions('eik', '00100010')).toEqual(['001000103']);
    // 6·1 + 5·3 = 21 and 6·3 + 5·5 = 43 are both 10 mod 11.
    expect(completions('eik', '60500000')).toEqual(['605000000']);
  });

  test('of thirteen digits needs a valid first nine, and its own check digit', () => {
    // 1·2 + 0·7 + 0·3 + 1·5 = 7
    expect(completions('eik', '100000001001')).toEqual(['1000000010017']);
    expect(completions('eik', '100000002001')).toEqual([]);
    // 1·2 + 1·3 + 1·5 = 10, then 1·4 + 1·5 + 1·7 = 16, which is 5 mod 11.
    expect(completions('eik', '100000001011')).toEqual(['1000000010115']);
  });

  test("of ten digits is a sole trader's EGN, and the journal files it under that person", () => {
    expect(isValidNumber('eik', '7523169263')).toBe(true);
    expect(personKey({ idType: 'eik', id: '7523169263' })).toBe('egn:7523169263');
  });

  test.each(['000000000', '0000000000', '0000000000000'])('of all zeros is refused: %s', (text) => {
    expect(isValidNumber('eik', text)).toBe(false);
  });
});

describe('lost leading zeros', () => {
  test.each([
    ['eik', '694286', '000694286'],
    ['settlement-code', '14', '00014'],
    ['insurer-code', '7', '07'],
    ['eik', '694287', '694287'],
  ] as const)('come back only when the result is valid: %s %s', (numbering, text, expected) => {
    expect(restoreZeros(numbering, text)).toBe(expected);
  });

  test('come back for every valid EIK', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 99_999_999 }), (stem) => {
        const [eik] = completions('eik', String(stem).padStart(8, '0'));
        expect(restoreZeros('eik', String(Number(eik)))).toBe(eik);
      }),
      seeded,
    );
  });
});

test('an LEI leaves 1 mod 97', () => {
  expect(isLei('00000000000000000098')).toBe(true);
  expect(isLei('00000000000000000099')).toBe(false);
});

describe('folding', () => {
  test('a plate loses its alphabet, case, spaces and dashes', () => {
    expect(foldPlate('св 1234 нр')).toBe('CB1234HP');
    expect(foldPlate('АВЕКМН-ОРСТУХ')).toBe('ABEKMHOPCTYX');
  });

  test('a chassis number also loses I, O and Q', () => {
    expect(foldVin('wi о Q-1')).toBe('W1001');
  });

  test('twice is the same as once', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[a-zA-Zа-яА-Я0-9 -]{0,25}$/), (text) => {
        expect(foldPlate(foldPlate(text))).toBe(foldPlate(text));
        expect(foldVin(foldVin(text))).toBe(foldVin(text.toLowerCase()));
      }),
      seeded,
    );
  });
});
