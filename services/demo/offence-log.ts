import { addDays, type Day } from '@/domain/time';
import { pairOf } from './invented-owners';

/** What the simulator tells of offences: six final ones, a revocation, and an item with a mistyped EGN. */
export function demoOffenceLog(today: Day): object[] {
  // The owners before the fifth are the lookup's samples, whose classes must stay as they are.
  const offence = (index: number, category: string): object => {
    const { idType, id, plate } = pairOf(4 + index);
    const committedOn = addDays(today, -260 - 8 * index);
    const number = `DEMO-AND-${index + 1}`;
    const finalOn = addDays(committedOn, 30);
    return { number, personIdType: idType, personId: id, plate, category, committedOn, finalOn };
  };
  const categories = ['speeding', 'red-light', 'speeding', 'drink', 'parking', 'speeding'];
  return [
    ...categories.map((category, index) => offence(index, category)),
    { ...offence(1, 'red-light'), revokedOn: addDays(today, -20) },
    { ...offence(6, 'speeding'), personId: '2992070971' },
  ];
}
