import type { Catalogue } from './catalogue';

export const events = {
  'read-work': ['Чакаща работа', 'Waiting work'],
  'search-registers': ['Търсене в регистрите', 'Search of the registers'],
  'open-page': ['Отваряне на страница', 'Page opened'],
} satisfies Catalogue;
