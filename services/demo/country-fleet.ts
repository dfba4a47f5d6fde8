import { type DemoVehicle, inventVehicle } from './fleet';

/** A province, the letters of its plates, its centre, and how many vehicles it is given. */
// prettier-ignore
const PROVINCES = [
  ['BLG', 'E', '04279', 40], ['BGS', 'A', '07079', 70], ['VAR', 'B', '10135', 70],
  ['VTR', 'BT', '10447', 31], ['VID', 'BH', '10971', 27], ['VRC', 'BP', '12259', 21],
  ['GAB', 'EB', '14218', 26], ['DOB', 'TX', '72624', 20], ['KRZ', 'K', '40909', 25],
  ['KNL', 'KH', '41112', 19], ['LOV', 'OB', '43952', 24], ['MON', 'M', '48489', 18],
  ['PAZ', 'PA', '55155', 33], ['PER', 'PK', '55871', 28], ['PVN', 'EH', '56722', 34],
  ['PDV', 'PB', '56784', 90], ['RAZ', 'PP', '61710', 21], ['RSE', 'P', '63427', 55],
  ['SLS', 'CC', '66425', 20], ['SLV', 'CH', '67338', 25], ['SML', 'CM', '67653', 19],
  ['SOF', 'CB', '68134', 180], ['SFO', 'CO', '68134', 30], ['SZR', 'CT', '68850', 60],
  ['TGV', 'T', '73626', 28], ['HKV', 'X', '77195', 32], ['SHU', 'H', '83510', 27],
  ['JAM', 'Y', '87374', 21],
] as const;

/** Invented vehicles in every province, which give the uninsured share something to count. The simulator knows them too. */
export const countryFleet: readonly DemoVehicle[] = PROVINCES.flatMap(([region, letters, settlement, size]) =>
  Array.from({ length: size }, () => ({ region, letters, settlement })),
).map((town, index) => inventVehicle(200 + index, town));
