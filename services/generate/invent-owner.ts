import { egnCheckDigit, type IdType } from '@/domain/identifiers';
import { padded, withCheckDigit } from '../demo/invent';
import type { Chance } from './chance';
import { type Province, PROVINCES } from './national-fleet';

export interface Owner {
  idType: IdType;
  id: string;
  name: string;
  province: Province;
  street: string;
}

const words = (text: string): string[] => text.split(' ');

const MEN = words(
  'Иван Георги Димитър Петър Христо Николай Тодор Стоян Васил Стефан Атанас Ангел Йордан Красимир Пламен Александър Борис Мартин Емил Калоян',
);
const WOMEN = words(
  'Мария Иванка Елена Йорданка Пенка Даниела Росица Петя Десислава Гергана Виолета Маргарита Надежда Силвия Радка Емилия Румяна Весела Милена Теодора',
);
const FATHERS = words(
  'Иванов Георгиев Димитров Петров Христов Николаев Тодоров Стоянов Василев Стефанов Атанасов Ангелов Йорданов Красимиров Пламенов Александров Борисов Мартинов Емилов Калоянов',
);
/** Each says that its bearer is invented. */
const FAMILIES = words(
  'Примеров Образцов Макетов Условнов Пробин Измислев Скицов Еталонов Моделов Шаблонов Мострев Черновин Опитов Тестов Приказков Въображаев',
);
const TRADES = words('Логистика Транс Строй Агро Комерс Авто Лизинг Сервиз');

/** Born in the 1800s, so that the number cannot be a living person's. No two serials share one. */
function egnOf(serial: number): string {
  const [year, month, day] = [serial % 100, Math.floor(serial / 100) % 12, Math.floor(serial / 1200) % 28];
  const stem = `${padded(year, 2)}${21 + month}${padded(day + 1, 2)}${padded(Math.floor(serial / 33_600), 3)}`;
  return stem + String(egnCheckDigit(stem));
}

function residence(chance: Chance): Pick<Owner, 'province' | 'street'> {
  return { province: chance.byShare(PROVINCES), street: `ул. „Измислена“ ${chance.between(1, 180)}` };
}

export function inventPerson(serial: number, chance: Chance): Owner {
  const [firstNames, ending] = chance.happens(0.68) ? [MEN, ''] : [WOMEN, 'а'];
  const name = `${chance.oneOf(firstNames)} ${chance.oneOf(FATHERS)}${ending} ${chance.oneOf(FAMILIES)}${ending}`;
  return { idType: 'egn', id: egnOf(serial), name, ...residence(chance) };
}

/** Its EIK is from the 98… range, which the Commercial Register has not reached. */
export function inventCompany(serial: number, chance: Chance): Owner {
  const name = `„Образец ${chance.oneOf(TRADES)} ${serial + 1}“ ЕООД`;
  return { idType: 'eik', id: withCheckDigit('eik', `98${padded(serial, 6)}`), name, ...residence(chance) };
}
