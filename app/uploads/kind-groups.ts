import type { Messages } from '@/messages';

interface Group {
  title: keyof Messages['uploads']['groups'];
  /** Each kind of file or export, and the page that shows its records. */
  pages: Record<string, string>;
}

export const kindGroups: Group[] = [
  {
    title: 'registers',
    pages: {
      insurers: '/insurers',
      licences: '/insurers',
      licensing: '/licensing',
      representatives: '/representatives',
      carriers: '/carriers',
      'exempt-vehicles': '/exempt-vehicles',
    },
  },
  {
    title: 'policies',
    pages: {
      'policy-contracts': '/policies',
      'policy-objects': '/policies',
      'policy-parties': '/policies',
      'premium-corrections': '/policies',
      policies: '/policies',
      'policies-abroad': '/policies-abroad',
    },
  },
  {
    title: 'vehicles',
    pages: {
      vehicles: '/vehicles',
      'vehicle-holders': '/vehicles',
      'plate-history': '/vehicles',
      'dealer-plates': '/dealer-plates',
      'uninsured-cases': '/uninsured',
    },
  },
  {
    title: 'claims',
    pages: {
      claims: '/claims',
      'claim-movements': '/claims',
      'claim-standings': '/claims',
      'accident-protocols': '/accidents',
    },
  },
  {
    title: 'documents',
    pages: { 'sticker-ranges': '/stickers', stickers: '/stickers', 'green-cards': '/policies' },
  },
  {
    title: 'other',
    pages: { offences: '/offences', 'annual-tables': '/supervision/annual', settlements: '/settlements' },
  },
];

/** The kinds whose row is a record with a page of its own, under its list's address. */
const withRecordPages = [
  'insurers',
  'representatives',
  'carriers',
  'exempt-vehicles',
  'vehicles',
  'claims',
  'accident-protocols',
];

export function listPageOf(kind: string): string | undefined {
  return kindGroups.find(({ pages }) => kind in pages)?.pages[kind];
}

export function recordPageOf(kind: string, id: string | null): string | undefined {
  return id && withRecordPages.includes(kind) ? `${listPageOf(kind)}/${id}` : undefined;
}
