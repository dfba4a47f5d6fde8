import { otherMemberStates } from '@/domain/countries';
import { addDays, type Day } from '@/domain/time';
import { cycle, inventEik } from './invent';
import type { Row } from './load-table';

// Every name, address and number here is invented.

function contacts(host: string, serial: number): Row {
  const line = String(serial).padStart(2, '0');
  return {
    phone: `+359 2 000 ${line}00`,
    fax: `+359 2 000 ${line}01`,
    email: `office@${host}.example`,
    website: `https://${host}.example`,
  };
}

function domestic(code: number, name: string, host: string, settlement: string, more: Row): Row {
  const address = `ул. „Примерна“ ${code - 80}`;
  return {
    country: 'BG',
    identification_code: inventEik(code),
    name,
    insurer_code: code,
    settlement,
    address,
    ...contacts(host, code),
    ...more,
  };
}

const local = {
  local_settlement: '68134',
  local_address: 'бул. „Образцов“ 40',
  local_phone: '+359 2 000 7700',
  local_fax: '+359 2 000 7701',
};

export const insurerRows: Row[] = [
  domestic(91, 'ЗАД „Примерна защита“', 'zashtita', '68134', {
    mtpl_from: '2004-03-15',
    passenger_accident_from: '2004-03-15',
  }),
  domestic(92, 'ЗК „Образец Инс“ АД', 'obrazets', '56784', {
    mtpl_from: '2007-09-01',
    passenger_accident_from: '2011-02-10',
  }),
  domestic(93, 'ЗД „Макет Гаранция“ ЕАД', 'maket', '10135', { mtpl_from: '2009-06-22' }),
  domestic(94, 'ЗАД „Условен щит“', 'shtit', '07079', { mtpl_from: '2010-01-11', fax: null }),
  domestic(95, 'ЗК „Пробна сигурност“ АД', 'sigurnost', '63427', { mtpl_from: '2013-05-02' }),
  domestic(96, 'ЗД „Скица Инс“ АД', 'skitsa', '68134', {
    mtpl_from: '2015-10-05',
    passenger_accident_from: '2015-10-05',
  }),
  domestic(97, 'ЗАД „Еталон Полис“', 'etalon', '68850', { mtpl_from: '2012-04-17' }),
  {
    ...{
      country: 'AT',
      identification_code: 'FN000001X',
      name: 'Musterfall Versicherung AG',
      insurer_code: 98,
      regime: 'branch',
    },
    ...{
      address: 'Beispielgasse 1, 1010 Wien',
      ...contacts('musterfall', 98),
      phone: '+43 1 000 0000',
      fax: '+43 1 000 0001',
    },
    ...{
      ...local,
      local_email: 'sofia@musterfall.example',
      mtpl_from: '2016-02-01',
      passenger_accident_from: '2016-02-01',
    },
  },
  {
    ...{
      country: 'RO',
      identification_code: 'J00/0001/2001',
      name: 'Exemplu Asigurări S.A.',
      regime: 'services',
    },
    ...{
      address: 'Strada Model 3, București',
      ...contacts('exemplu', 78),
      phone: '+40 21 000 0000',
      fax: '+40 21 000 0001',
    },
    ...{
      ...local,
      local_name: '„Пример Клеймс“ ООД',
      local_email: 'claims@primer.example',
      mtpl_from: '2019-07-01',
    },
  },
];

function representative(country: string, index: number): Row {
  const name = `${cycle(['Sample', 'Model', 'Specimen'], index)} Claims ${country}`;
  const email = `${country.toLowerCase()}@claims.example`;
  return {
    country,
    name,
    address: `Example Street ${index + 1}`,
    city: 'Exampleton',
    postcode: '0000',
    phone: '+00 000 000 000',
    email,
  };
}

const foreignInsurers = [
  ['AT', 'Musterfall Versicherung AG'],
  ['RO', 'Exemplu Asigurări S.A.'],
  ['DE', 'Beispiel Kfz-Versicherung AG'],
  ['FR', 'Assurances Fictives SA'],
  ['GR', 'Παράδειγμα Ασφαλιστική Α.Ε.'],
  ['IT', 'Esempio Assicurazioni S.p.A.'],
] as const;

/** The states where an insurer still lacks a representative. */
const gaps: Record<number, string[]> = {
  91: ['IS', 'LI', 'MT'],
  92: [],
  93: ['CY'],
  94: [],
  95: [],
  96: [],
  97: [],
};

export const representativeRows: Row[] = [
  ...Object.entries(gaps).flatMap(([code, lacking]) =>
    otherMemberStates
      .filter((state) => !lacking.includes(state))
      .map((state, index) => ({
        insurer_country: 'BG',
        insurer_code: code,
        appointed_on: addDays('2016-01-11', index * 47),
        ...representative(state, index + Number(code)),
      })),
  ),
  ...foreignInsurers.map(([country, name], index) => ({
    ...{
      insurer_country: country,
      insurer_name: name,
      country: 'BG',
      code: `BG-${101 + index}`,
      appointed_on: addDays('2018-03-05', index * 211),
    },
    ...{
      name: cycle(['„Пример Клеймс“ ООД', 'ЗАД „Примерна защита“'], index),
      settlement: '68134',
      address: 'бул. „Образцов“ 40',
    },
    ...{ phone: '+359 2 000 7700', fax: '+359 2 000 7701', email: 'claims@primer.example' },
  })),
];

export function newRepresentative(country: string, appointedOn: Day): Row {
  return {
    insurer_country: 'BG',
    insurer_code: 91,
    appointed_on: appointedOn,
    ...representative(country, 40),
  };
}

export function carrierRow(index: number, today: Day): Row {
  // Every seventh carrier holds a second licence.
  const carrier = index % 7 === 1 ? index - 1 : index;
  const first = cycle(
    ['Пример', 'Образец', 'Макет', 'Еталон', 'Скица', 'Модел', 'Проба', 'Шаблон'],
    Math.floor(carrier / 6),
  );
  const validFrom = addDays(today, -200 - ((index * 397) % 3700));
  return {
    eik: inventEik(1000 + carrier),
    name: `„${first} ${cycle(['Бус', 'Транс', 'Експрес', 'Тур', 'Линии', 'Авто'], carrier)}“ ${cycle(['ООД', 'ЕООД', 'АД'], carrier)}`,
    licence_number: `Д-${10_001 + index}`,
    licence_kind: cycle(['community', 'national', 'community', 'taxi'], index),
    valid_from: validFrom,
    valid_to: addDays(validFrom, 3652),
    settlement: cycle(['68134', '56784', '10135', '07079', '63427', '68850', '56722', '04279'], carrier),
    address: `ул. „Автогарска“ ${carrier + 1}`,
  };
}

export function newCarrier(index: number, licensedOn: Day): Row {
  return { ...carrierRow(index, licensedOn), valid_from: licensedOn, valid_to: addDays(licensedOn, 3652) };
}

export function exemptVehicleRows(today: Day): Row[] {
  const categories = [
    'Служебни автомобили на въоръжените сили',
    'Самоходни машини с конструктивна скорост до 6 km/h',
    'Ремаркета за земеделска употреба',
  ];
  return ['AT', 'DE', 'FR', 'GR', 'IT', 'RO'].flatMap((country, index) =>
    categories.slice(0, 1 + (index % 3)).map((category) => ({
      country,
      category,
      notes: 'Измислен пример, а не действителната уредба на държавата.',
      information_centre: `Sample Information Centre ${country}`,
      received_on: addDays(today, -420 - index * 61),
    })),
  );
}

export function licensingRow(code: number, change: Row): Row {
  return { country: 'BG', identification_code: inventEik(code), line: 'mtpl', ...change };
}
