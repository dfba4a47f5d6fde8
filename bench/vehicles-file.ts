import { LATIN, vehicleKey } from '@/domain/plates';
import { cycle } from '@/services/demo/invent';
import { writeFileOf } from './loading';
import type { Site } from './measure';

// prettier-ignore
const COLUMNS = [
  'plate', 'vin', 'kind', 'engine_cc', 'power_kw', 'seats', 'mass_f1', 'mass_f3', 'mass_g', 'fuel', 'colour', 'region',
  'stopped', 'deregistered_uninsured', 'group', 'previous_plate', 'ended_on',
] as const;

type Row = Record<(typeof COLUMNS)[number], string | number | boolean>;

type Week = 'first' | 'next';

const MAKERS = ['WVW', 'W0L', 'WDB', 'WAU', 'JTD', 'WBA', 'VF3', 'WF0', 'VF1', 'TMB', 'JHM', 'ZFA'] as const;
const OTHER_KINDS = ['truck', 'truck', 'motorcycle', 'trailer', 'semi-trailer', 'moped', 'bus'] as const;
const FUELS = [
  'diesel',
  'diesel',
  'diesel',
  'diesel',
  'petrol',
  'petrol',
  'petrol',
  'lpg',
  'hybrid',
] as const;
const COLOURS = ['grey', 'black', 'white', 'silver', 'blue', 'red', 'green'] as const;
const REGIONS = ['SOF', 'SOF', 'SOF', 'PDV', 'VAR', 'BGS', 'SZR', 'BLG', 'PAZ', 'RSE', 'HKV', 'PVN'] as const;

/** A vehicle has three plates of its own: its present one, a former one and a coming one. */
const PLATES = 10_000 * LATIN.length ** 3;
const MOST_VEHICLES = PLATES / 3;

/** Spreads serials over `size` without repeating one, so that the file is in no order that suits an index. */
const scatter = (serial: number, size: number): number => (serial * 736_760_543) % size;

/** No province's code is an X and a second letter, so these clash with no plate of `generate` or of the demo. */
function plateOf(serial: number, turn: 0 | 1 | 2): string {
  const number = scatter(serial, MOST_VEHICLES) * 3 + turn;
  const letter = (place: number): string =>
    LATIN.charAt(Math.floor(number / 10_000 / LATIN.length ** place) % LATIN.length);
  return `X${letter(2)}${String(number % 10_000).padStart(4, '0')}${letter(1)}${letter(0)}`;
}

function vehicle(serial: number): Row {
  const mixed = scatter(serial, 999_999_937);
  const digits = String(mixed).padStart(9, '0');
  const mass = 900 + (mixed % 1300);
  return {
    plate: plateOf(serial, 0),
    // One in two hundred is old, and has a short chassis number.
    vin: serial % 200 === 7 ? `BN${digits}` : `${cycle(MAKERS, mixed >> 4)}BENCH${digits}`,
    kind: mixed % 4 > 0 ? 'car' : cycle(OTHER_KINDS, mixed >> 2),
    engine_cc: 900 + (mixed % 2300),
    power_kw: 40 + (mixed % 170),
    seats: mixed % 4 > 0 ? 5 : 2,
    mass_f1: mass + 520,
    mass_f3: mass + 1720,
    mass_g: mass,
    fuel: cycle(FUELS, mixed >> 3),
    colour: cycle(COLOURS, mixed >> 5),
    region: cycle(REGIONS, mixed >> 7),
    stopped: mixed % 50 === 1,
    deregistered_uninsured: mixed % 70 === 2,
    group: mixed % 101 === 3 ? cycle(['а', 'б', 'г', 'е'], mixed >> 9) : '',
    previous_plate: mixed % 21 === 4 ? plateOf(serial, 1) : '',
    ended_on: '',
  };
}

/** Of every thousand vehicles, eight change, one is gone and one is new. */
function aWeekLater(serial: number, count: number): Row {
  const row = vehicle(serial);
  const place = serial % 1000;
  if (place < 3) return { ...row, stopped: !row.stopped };
  if (place < 6) return { ...row, colour: 'yellow' };
  if (place < 8) return { ...row, plate: plateOf(serial, 2), previous_plate: row.plate };
  return place === 8 ? vehicle(count + Math.floor(serial / 1000)) : row;
}

export function changesOfAWeek(count: number): Record<'added' | 'changed' | 'unchanged' | 'ended', number> {
  const thousands = count / 1000;
  return { added: thousands, changed: 8 * thousands, unchanged: 991 * thousands, ended: thousands };
}

/** The rows of MVR's snapshot of `count` invented vehicles, or of the next week's. */
function* vehicleRows(count: number, week: Week): Iterable<Row> {
  if (count * 1.001 > MOST_VEHICLES) throw new Error(`There are not enough plates for ${count} vehicles.`);
  for (let serial = 0; serial < count; serial++)
    yield week === 'first' ? vehicle(serial) : aWeekLater(serial, count);
}

function* asLines(
  header: readonly string[],
  rows: Iterable<Row>,
  cellsOf: (row: Row) => unknown[],
): Iterable<string> {
  let text = `${header.join(',')}\n`;
  for (const row of rows) {
    text += `${cellsOf(row).join(',')}\n`;
    if (text.length < 65_536) continue;
    yield text;
    text = '';
  }
  yield text;
}

const cellsOf = (row: Row): unknown[] => COLUMNS.map((name) => row[name]);

/** Beside other vehicles, import it without `--snapshot`, which would end them. */
export function writeVehiclesFile(site: Site, count: number, week: Week = 'first'): Promise<string> {
  return writeFileOf(site, asLines(COLUMNS, vehicleRows(count, week), cellsOf));
}

/** The same vehicles as `COPY` needs them: with the key, which an import works out. */
export async function writeKeyedFile(
  site: Site,
  count: number,
): Promise<{ columns: string[]; file: string }> {
  const columns = ['vehicle_key', ...COLUMNS];
  const keyOf = ({ vin, plate }: Row): string => vehicleKey({ vin: String(vin), plate: String(plate) });
  const lines = asLines(columns, vehicleRows(count, 'first'), (row) => [keyOf(row), ...cellsOf(row)]);
  return { columns, file: await writeFileOf(site, lines) };
}
