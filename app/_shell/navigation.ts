import { type Actor, may, type Permission } from '@/domain/permissions';
import type { Messages } from '@/messages';

type Label = keyof Messages['nav'];

interface Group {
  title?: Label;
  links: { label: Label; href: string; permission: Permission }[];
}

const link = (label: Label, href: string, permission: Permission): Group['links'][number] => ({
  label,
  href,
  permission,
});

/** Grouped by the work that people do. What is open to all comes after each role's own work. */
const groups: Group[] = [
  { links: [link('home', '/', 'own-account')] },
  {
    title: 'insurance',
    links: [
      link('policies', '/policies', 'read-insurance'),
      link('vehicles', '/vehicles', 'read-registers'),
      link('dealerPlates', '/dealer-plates', 'read-registers'),
    ],
  },
  {
    title: 'claimsGroup',
    links: [
      link('claims', '/claims', 'read-insurance'),
      link('accidents', '/accidents', 'read-insurance'),
      link('injuredRequests', '/injured-requests', 'answer-injured'),
    ],
  },
  {
    title: 'uninsured',
    links: [
      link('uninsuredCases', '/uninsured', 'read-uninsured'),
      link('uninsuredBatches', '/uninsured/batches', 'read-uninsured'),
      link('mvrFiles', '/mvr-files', 'exchange-uninsured'),
      link('uninsuredShare', '/uninsured/share', 'read-uninsured'),
    ],
  },
  {
    title: 'bonusMalus',
    links: [link('offences', '/offences', 'read-registers'), link('scales', '/scales', 'read-registers')],
  },
  {
    title: 'exchange',
    links: [
      link('uploads', '/uploads', 'upload'),
      link('messages', '/messages', 'read-messages'),
      link('licensing', '/licensing', 'read-registers'),
      link('exports', '/exports', 'export'),
      link('apiReference', '/api-reference', 'export'),
    ],
  },
  {
    title: 'reports',
    links: [
      link('stickerStock', '/stickers', 'read-insurance'),
      link('policiesAbroad', '/policies-abroad', 'read-insurance'),
      link('premiumIncome', '/premium-income', 'read-insurance'),
      link('timeliness', '/timeliness', 'read-insurance'),
    ],
  },
  {
    title: 'supervision',
    links: [
      link('filings', '/supervision', 'read-supervision'),
      link('itemisedReports', '/supervision/reports', 'read-supervision'),
      link('fromRegisters', '/supervision/from-registers', 'read-supervision'),
      link('calls', '/supervision/calls', 'read-supervision'),
      link('reportedRecords', '/supervision/records', 'read-supervision'),
      link('market', '/supervision/market', 'read-supervision'),
      link('annualTables', '/supervision/annual', 'read-supervision'),
      link('runOff', '/supervision/run-off', 'read-supervision'),
    ],
  },
  {
    title: 'oversight',
    links: [
      link('journal', '/journal', 'read-insurers-journal'),
      link('vehicleLookups', '/vehicle-lookups', 'read-insurers-journal'),
      link('personReport', '/journal/person', 'read-journal'),
      link('personData', '/journal/person-data', 'read-journal'),
      link('verification', '/journal/verification', 'read-journal'),
      link('retention', '/retention', 'read-retention'),
      link('holds', '/retention/holds', 'read-retention'),
    ],
  },
  {
    title: 'administration',
    links: [
      link('status', '/admin/status', 'administer'),
      link('users', '/admin/users', 'administer'),
      link('clients', '/admin/clients', 'administer'),
      link('certificates', '/admin/certificates', 'administer'),
      link('settings', '/admin/settings', 'administer'),
    ],
  },
  {
    title: 'services',
    links: [
      link('cover', '/cover', 'public'),
      link('lookup', '/bonus-malus', 'public'),
      link('claimsHistory', '/claims-history', 'public'),
      link('injured', '/injured', 'public'),
    ],
  },
  {
    title: 'registers',
    links: [
      link('insurers', '/insurers', 'public'),
      link('representatives', '/representatives', 'public'),
      link('carriers', '/carriers', 'public'),
      link('exemptVehicles', '/exempt-vehicles', 'public'),
    ],
  },
  {
    title: 'reference',
    links: [
      link('settlements', '/settlements', 'read-registers'),
      link('codeLists', '/codes', 'read-registers'),
      link('daysOff', '/days-off', 'read-registers'),
    ],
  },
];

export interface NavigationGroup {
  title?: string;
  links: { text: string; href: string }[];
}

export function navigationFor(actor: Actor, words: Messages['nav']): NavigationGroup[] {
  return groups
    .map(({ title, links }) => ({
      title: title && words[title],
      links: links
        .filter(({ permission }) => may(actor, permission))
        .map(({ label, href }) => ({ text: words[label], href })),
    }))
    .filter(({ links }) => links.length > 0);
}
