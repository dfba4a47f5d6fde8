import type { Shares } from './chance';

// The counts are the Ministry of Interior's for June 2026, as the public summary radoslav1992/moiata-kola gives them.
// They are of cars, and serve for the other kinds too. A share that is marked as assumed has no source.

const ALL_VEHICLES = 4_441_818;
const CARS = 3_300_860;
const OTHERS = ALL_VEHICLES - CARS;

export interface Kind {
  /** As the code list of vehicle kinds has it. */
  name: string;
  seats: number;
  engineCc: number;
  powerKw: number;
  mass: number;
  /** In euro, for a year. */
  premium: number;
  /** Where the kind decides it. */
  fuel?: string;
}

/** How the vehicles other than cars divide is assumed, and so is what is typical of each kind. */
// prettier-ignore
export const KINDS: Shares<Kind> = [
  [{ name: 'car', seats: 5, engineCc: 1700, powerKw: 90, mass: 1350, premium: 190 }, CARS],
  [{ name: 'truck', seats: 3, engineCc: 2800, powerKw: 110, mass: 2600, premium: 330, fuel: 'diesel' }, OTHERS * 0.44],
  [{ name: 'trailer', seats: 0, engineCc: 0, powerKw: 0, mass: 400, premium: 45, fuel: 'none' }, OTHERS * 0.2],
  [{ name: 'motorcycle', seats: 2, engineCc: 600, powerKw: 45, mass: 190, premium: 110, fuel: 'petrol' }, OTHERS * 0.15],
  [{ name: 'moped', seats: 1, engineCc: 40, powerKw: 3, mass: 85, premium: 70, fuel: 'petrol' }, OTHERS * 0.07],
  [{ name: 'tractor-unit', seats: 2, engineCc: 12_000, powerKw: 330, mass: 7800, premium: 2400, fuel: 'diesel' }, OTHERS * 0.06],
  [{ name: 'semi-trailer', seats: 0, engineCc: 0, powerKw: 0, mass: 6800, premium: 90, fuel: 'none' }, OTHERS * 0.06],
  [{ name: 'bus', seats: 45, engineCc: 9000, powerKw: 240, mass: 11_500, premium: 900, fuel: 'diesel' }, OTHERS * 0.02],
];

/** The source counts every gas as one, and has a remainder of other or unknown fuels. */
// prettier-ignore
export const FUELS: Shares<string | null> = [
  ['diesel', 1_606_487], ['petrol', 1_098_908], ['petrol-lpg', 430_349], ['hybrid', 123_332], ['electric', 32_951], [null, 8833],
];

const LEADING_MAKES: Shares<string> = Object.entries({
  ...{ Volkswagen: 477_961, Opel: 284_804, 'Mercedes-Benz': 283_860, Audi: 220_585, Toyota: 210_031 },
  ...{ BMW: 205_717, Peugeot: 166_684, Ford: 146_631, Renault: 138_447, Skoda: 103_807 },
  ...{ Honda: 99_514, Citroen: 93_905, Nissan: 86_271, Hyundai: 85_836, Fiat: 65_372 },
});

const OTHER_MAKES = ['Dacia', 'Kia', 'Mazda', 'Seat', 'Volvo'];

const carsOfOtherMakes = LEADING_MAKES.reduce((left, [, cars]) => left - cars, CARS);

export const MAKES: Shares<string> = [
  ...LEADING_MAKES,
  ...OTHER_MAKES.map((make) => [make, carsOfOtherMakes / OTHER_MAKES.length] as const),
];

/** In whole years. Where the last band ends is assumed. */
// prettier-ignore
export const AGES: Shares<readonly [least: number, most: number]> = [
  [[0, 5], 204_393], [[6, 10], 252_105], [[11, 15], 329_009], [[16, 20], 703_020], [[21, 35], 1_785_058],
];

export interface Province {
  code: string;
  centre: string;
  /** What its plates begin with. */
  letters: string[];
}

// prettier-ignore
export const PROVINCES: Shares<Province> = ([
  ['SOF', 'CB CA C', '68134', 742_401], ['PDV', 'PB', '56784', 311_324], ['VAR', 'B', '10135', 221_764],
  ['BGS', 'A', '07079', 185_145], ['SZR', 'CT', '68850', 142_982], ['BLG', 'E', '04279', 140_869],
  ['PAZ', 'PA', '55155', 110_510], ['SFO', 'CO', '68134', 108_904], ['RSE', 'P', '63427', 106_033],
  ['HKV', 'X', '77195', 101_653], ['PVN', 'EH', '56722', 100_036], ['VTR', 'BT', '10447', 96_211],
  ['VRC', 'BP', '12259', 74_102], ['DOB', 'TX', '72624', 73_601], ['SLV', 'CH', '67338', 72_834],
  ['SHU', 'H', '83510', 69_097], ['PER', 'PK', '55871', 62_689], ['KNL', 'KH', '41112', 62_294],
  ['KRZ', 'K', '40909', 58_600], ['LOV', 'OB', '43952', 57_170], ['MON', 'M', '48489', 53_968],
  ['GAB', 'EB', '14218', 52_087], ['JAM', 'Y', '87374', 48_646], ['RAZ', 'PP', '61710', 47_457],
  ['SML', 'CM', '67653', 45_519], ['SLS', 'CC', '66425', 44_550], ['TGV', 'T', '73626', 42_899],
  ['VID', 'BH', '10971', 40_240],
] as const).map(([code, letters, centre, cars]) => [{ code, centre, letters: letters.split(' ') }, cars]);

/** Assumed. */
// prettier-ignore
export const COLOURS: Shares<string> = [
  ['grey', 24], ['black', 20], ['white', 18], ['silver', 13], ['blue', 12], ['red', 7], ['green', 4], ['beige', 2],
];
