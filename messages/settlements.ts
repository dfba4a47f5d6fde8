import type { Catalogue } from './catalogue';

export const text = {
  settlements: {
    title: ['Населени места', 'Settlements'],
    intro: [
      'Списъкът по ЕКАТТЕ, от който адресите взимат област, община и пощенски код. Областните центрове са вградени; пълният списък на НСИ се качва като файл.',
      'The EKATTE list, from which addresses take their province, municipality and postcode. The province centres are built in; the statistical institute’s full list is uploaded as a file.',
    ],
  },
} satisfies Catalogue;

export const events = {
  'find-settlements': ['Търсене на населено място', 'Search for a settlement'],
} satisfies Catalogue;

export const fields = {
  municipality: ['Община', 'Municipality'],
  province: ['Област', 'Province'],
  nameLatin: ['Име на латиница', 'Name in Latin letters'],
  municipalityCode: ['Код на общината', 'Municipality code'],
  provinceCode: ['Код на областта', 'Province code'],
} satisfies Catalogue;

export const codes = {
  settlementKind: {
    town: ['гр.', 'town'],
    village: ['с.', 'village'],
    monastery: ['ман.', 'monastery'],
  },
} satisfies Catalogue;
