import { choice } from './fields';

/** The 28 provinces, by their codes in the settlement list. */
// prettier-ignore
const provinces = [
  'BLG', 'BGS', 'VAR', 'VTR', 'VID', 'VRC', 'GAB', 'DOB', 'KRZ', 'KNL', 'LOV', 'MON', 'PAZ', 'PER',
  'PVN', 'PDV', 'RAZ', 'RSE', 'SLS', 'SLV', 'SML', 'SOF', 'SFO', 'SZR', 'TGV', 'HKV', 'SHU', 'JAM',
] as const;

export const province = choice('province', provinces, {
  SOF: ['София', 'София (столица)', 'Sofia', 'Sofia (capital)'],
  SFO: ['Софийска', 'Софийска област'],
});
