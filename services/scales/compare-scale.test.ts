import { beforeAll, expect, test } from 'vitest';
import { directionOf, meanCoefficient, pairsIn } from '@/domain/scale-impact';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { ANA, loadInsurers, loadScale, mustLoad, vin } from '@/testing/insurance';
import { atTime } from '../clock';
import { illustrativeScale } from '../demo/illustrative-scale';
import { compareScale, SAMPLE_SIZE } from './compare-scale';
import { draftScale } from './draft-scale';

withDatabase();

const registrar = person('registrar');
let draft: { id: string };
const compare = () => atTime('2024-06-01', () => compareScale(registrar, { id: draft.id }));

const policy = (car: number, year: number, more: object = {}) => ({
  number: `P${car}-${year}`,
  insurer_code: '91',
  vin: vin(car),
  plate: `A${car}`,
  starts_at: `${year}-01-01`,
  ends_at: `${year}-12-31`,
  owner_id_type: 'egn',
  owner_id: ANA,
  ...more,
});

beforeAll(async () => {
  await loadInsurers();
  const running = [1, 2, 3].flatMap((car) => [policy(car, 2023), policy(car, 2024)]);
  const others = [policy(1, 2024, { number: 'Overlapping' }), policy(4, 2023)];
  await mustLoad('policies', JSON.stringify([...running, ...others]));
  await mustLoad(
    'offences',
    `number,person_id_type,person_id,plate,category,committed_on,final_on\nN1,egn,${ANA},A3,speeding,2023-03-01,2023-04-01`,
  );
  const stricter = { ...illustrativeScale, validFrom: '2099-01-01', offencePoints: { speeding: 2 } };
  draft = await draftScale(registrar, { json: JSON.stringify(stricter) });
});

test('with no scale in force, every pair moves from the coefficient 1', async () => {
  const { moves } = await compare();
  expect(moves.map(directionOf)).toEqual(['cheaper', 'dearer']);
  expect(meanCoefficient(moves, 'from')).toBe(1);
  expect(meanCoefficient(moves, 'to')).toBeCloseTo((0.95 * 2 + 1.7) / 3);
});

test('each pair with running cover counts once, under both scales', async () => {
  await loadScale();
  expect(await compare()).toEqual({
    isSample: false,
    moves: [
      { from: { class: '5', coefficient: '0.95' }, to: { class: '5', coefficient: '0.95' }, pairs: 2 },
      { from: { class: '8', coefficient: '1.25' }, to: { class: '10', coefficient: '1.70' }, pairs: 1 },
    ],
  });
});

test('a larger register is sampled, and the answer says so', async () => {
  const more = Array.from({ length: SAMPLE_SIZE + 50 }, (_, index) => policy(100 + index, 2024));
  await mustLoad('policies', JSON.stringify(more));
  const { moves, isSample } = await compare();
  expect(isSample).toBe(true);
  // The overlapping policy names one pair twice.
  expect([SAMPLE_SIZE - 1, SAMPLE_SIZE]).toContain(pairsIn(moves));
});
