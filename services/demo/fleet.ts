import type { Party } from '@/domain/parties';
import type { VehicleDetails } from '@/domain/vehicles';
import { cycle, inventEgn, inventEik } from './invent';

export interface DemoVehicle extends VehicleDetails {
  plate: string;
  vin: string;
  certificateNumber: string;
  region: string;
  group: string | null;
  owners: Party[];
  users: Party[];
  comingOwner: Party | null;
}

const TOWNS = [
  { region: 'SOF', letters: 'CB', settlement: '68134' },
  { region: 'PDV', letters: 'PB', settlement: '56784' },
  { region: 'SOF', letters: 'CA', settlement: '68134' },
  { region: 'VAR', letters: 'B', settlement: '10135' },
  { region: 'BGS', letters: 'A', settlement: '07079' },
  { region: 'RSE', letters: 'P', settlement: '63427' },
  { region: 'SZR', letters: 'CT', settlement: '68850' },
] as const;

const MODELS = [
  ['Opel', 'Astra'],
  ['Volkswagen', 'Golf'],
  ['Toyota', 'Corolla'],
  ['Dacia', 'Duster'],
  ['Skoda', 'Octavia'],
] as const;

function party(serial: number, settlement: string): Party {
  const address = {
    country: 'BG',
    settlement,
    postcode: null,
    line: `ул. „Измислена“ ${(serial % 90) + 1}`,
    note: null,
  };
  if (serial % 10 === 9)
    return {
      idType: 'eik',
      id: inventEik(5000 + serial),
      name: `„Образец Логистика ${serial}“ ЕООД`,
      address,
    };
  const first = cycle(['Иван', 'Мария', 'Георги', 'Елена', 'Петър', 'Радка'], serial);
  const family = cycle(['Примеров', 'Образцов', 'Макетов', 'Условнов', 'Пробин'], serial);
  return {
    idType: 'egn',
    id: inventEgn(500 + serial),
    name: `${first} ${family}${serial % 2 ? 'а' : ''}`,
    address,
  };
}

export function inventVehicle(
  index: number,
  { region, letters, settlement }: Record<'region' | 'letters' | 'settlement', string>,
): DemoVehicle {
  const [make, model] = cycle(MODELS, index);
  return {
    plate: `${letters}${7000 + index}XX`,
    vin: `ZZD${String(7000 + index).padStart(14, '0')}`,
    certificateNumber: String(900_000_000 + index),
    region,
    group: index === 13 ? 'б' : null,
    ...{ kind: 'car', make, model, makeDescription: null, modelDescription: null },
    ...{
      fuel: cycle(['petrol', 'diesel', 'hybrid'], index),
      colour: cycle(['white', 'grey', 'black', 'blue'], index),
    },
    ...{
      seats: 5,
      engineCc: 1200 + (index % 5) * 200,
      powerKw: 66 + (index % 6) * 11,
      massF1: 1850,
      massF3: 3100,
      massG: 1290,
    },
    ...{
      registrationKind: 'permanent',
      registrationValidTo: null,
      firstRegisteredOn: `${2008 + (index % 16)}-05-12`,
    },
    owners: [party(index, settlement), ...(index % 12 === 4 ? [party(index + 101, settlement)] : [])],
    users: index % 10 === 9 ? [party(index + 201, settlement)] : [],
    comingOwner: index === 6 ? { ...party(306, settlement), address: null } : null,
  };
}

/** The invented vehicles that the MVR simulator knows. One is in group б. */
export const demoFleet: readonly DemoVehicle[] = Array.from({ length: 60 }, (_, index) =>
  inventVehicle(index, cycle(TOWNS, index)),
);
