import { bookmarkAt, type Place } from '@/domain/listing';
import { LARGEST_INSURER, type Viewer } from './viewers';

/** A row of a register, drawn at random, by column. */
export type Sample = Record<string, string>;

/** Where samples come from. Each gives a row from any depth of its list. */
export const SOURCES = {
  vehicle: 'select id, plate, vin, region, changed_at from vehicles',
  policy: `
    select p.id, p.number, o.id as object_id, o.plate, o.vin, s.number::text as sticker, party.id_type, party.identifier, party.name
    from policies p join policy_objects o on o.policy_id = p.id join stickers s on s.object_id = o.id
    join policy_parties party on party.object_id = o.id where o.cover @> now()`,
  ownPolicy: `select id from policies where insurer_id = (select id from insurers where insurer_code = '${LARGEST_INSURER}')`,
  expired: 'select id from policies where ends_at < now()',
  claim: 'select id, number from claims',
  protocol: 'select id, number, a_plate, event_date from accident_protocols',
  offence: 'select id, plate, person_id, final_on from offences',
  dealerPlate: 'select id, plate from dealer_plates',
  case: 'select c.id, c.opened_at, v.plate from uninsured_cases c join vehicles v on v.id = c.vehicle_id',
  lookup: 'select id, number::text from vehicle_lookups',
  entry: `select id, at, to_char(at, 'YYYY-MM-DD') as day from journal_entries`,
  insurer: 'select id from insurers',
};

export interface ListCase {
  name: string;
  as: Viewer;
  source: keyof typeof SOURCES;
  /** A page or a route; with `action`, the server action of that page; with only `body`, a POST to the route. */
  request(sample: Sample): { path: string; action?: string; body?: object };
}

type Asked = (sample: Sample) => object;
type Variants = Record<string, object | [ListCase['source'], Asked]>;

function cases(
  title: string,
  as: Viewer,
  variants: Variants,
  send: (input: object) => ReturnType<ListCase['request']>,
): ListCase[] {
  return Object.entries(variants).map(([variant, given]) => {
    const [source, asked] = Array.isArray(given)
      ? (given as [ListCase['source'], Asked])
      : (['insurer', () => given] as const);
    return {
      name: [title, variant].filter(Boolean).join(': '),
      as,
      source,
      request: (sample) => send(asked(sample)),
    };
  });
}

/** An `id` among the inputs completes the path. */
function get(path: string, as: Viewer = 'registrar', variants: Variants = { '': {} }): ListCase[] {
  const title = as.startsWith('insurer') || path === '/' ? `${path} as ${as}` : path;
  return cases(title, as, variants, (input) => {
    const { id, ...query } = input as Sample;
    return { path: `${path}${id ? `/${id}` : ''}?${new URLSearchParams(query).toString()}` };
  });
}

function search(path: string, action: string, as: Viewer, variants: Variants): ListCase[] {
  return cases(as === 'registrar' || as === 'auditor' ? path : `${path} as ${as}`, as, variants, (body) => ({
    path,
    action,
    body,
  }));
}

function post(path: string, variants: Variants): ListCase[] {
  return cases(path, 'public', variants, (body) => ({ path, body }));
}

const each = (name: string, values: string, more = {}): Variants =>
  Object.fromEntries(values.split(' ').map((value) => [`${name} ${value}`, { [name]: value, ...more }]));

const record = (source: ListCase['source']): Variants => ({ record: [source, ({ id }) => ({ id })] });
const cursor = (source: ListCase['source']): Variants[string] => [
  source,
  ({ id }: Sample) => ({ cursor: id }),
];

/** The page after a random row, as the pager asks for it. */
function deep(source: ListCase['source'], sortedBy: string, more = {}, id = 'id'): Variants[string] {
  return [
    source,
    (row: Sample) => ({
      page: '1000',
      bookmark: bookmarkAt('after', [row[sortedBy], row[id]] as Place),
      ...more,
    }),
  ];
}

function by(source: ListCase['source'], field: string, column: string, more = {}): Variants[string] {
  return [source, (row: Sample) => ({ [field]: row[column], ...more })];
}

const purpose = { purpose: 'Benchmark' };

const REGISTERS =
  'vehicles policies policy-contracts policy-objects policy-parties stickers green-cards claims claim-movements accident-protocols offences uninsured-cases';

/** Registers that do not follow the size of the fleet are opened once each. */
const OTHER_PAGES =
  '/insurers /representatives /carriers /exempt-vehicles /settlements /codes /scales /licensing /uploads /policies-abroad /injured-requests /uninsured/batches /uninsured/share /supervision/records /supervision/reports /retention/holds';

export const listCases: ListCase[] = [
  ...(['registrar', 'insurer', 'kfn', 'auditor'] as const).flatMap((role) => get('/', role)),
  ...search('/', 'searchAction', 'registrar', {
    ...Object.fromEntries(
      ['plate', 'vin', 'number', 'sticker'].map((key) => [`search by ${key}`, by('policy', 'q', key)]),
    ),
    'search by claim': by('claim', 'q', 'number'),
    'search by identifier': by('policy', 'q', 'identifier', purpose),
    'search by name': by('policy', 'q', 'name', purpose),
    'search that finds nothing': { q: 'ZZ0000ZZ' },
  }),
  ...search('/', 'searchAction', 'insurer', { 'search by name': by('policy', 'q', 'name', purpose) }),
  ...post('/api/v1/public/cover', {
    plate: by('policy', 'plate', 'plate'),
    vin: by('policy', 'vin', 'vin'),
    sticker: by('policy', 'sticker', 'sticker'),
  }),
  ...post('/api/v1/public/bonus-malus', {
    '': ['policy', (row) => ({ idType: row.id_type, id: row.identifier, plate: row.plate })],
  }),

  ...get('/vehicles', 'registrar', { first: {}, ...record('vehicle') }),
  ...search('/vehicles', 'searchVehiclesAction', 'registrar', {
    deep: deep('vehicle', 'changed_at'),
    plate: by('vehicle', 'plateOrVin', 'plate'),
    ...each('region', 'VID'),
    ...each('status', 'registered stopped ended deregistered'),
  }),
  ...get('/policies', 'registrar', {
    ...{ first: {}, deep: cursor('policy'), ...record('policy') },
    ...each('status', 'upcoming in-force expired terminated annulled'),
    'expired, deep': by('expired', 'cursor', 'id', { status: 'expired' }),
    ...{ ...each('kind', '4'), ...each('verification', 'unverified'), ...each('insurerCode', '72') },
  }),
  ...get('/policies', 'insurer', { first: {}, ...each('status', 'expired') }),
  ...get('/api/v1/policies', 'insurer’s key', { deep: cursor('ownPolicy'), ...record('ownPolicy') }),
  ...get('/claims', 'registrar', {
    ...{
      first: {},
      deep: cursor('claim'),
      ...record('claim'),
      'of a policy': by('policy', 'policyId', 'id'),
    },
    ...{ ...each('status', '0 1 2 3'), ...each('flag', 'late outside-cover incomplete') },
    ...{ ...each('claimType', 'casco'), ...each('damageKind', '2'), ...each('insurerCode', '62') },
  }),
  ...get('/api/v1/claims', 'insurer’s key'),
  ...get('/accidents', 'registrar', { first: {}, ...record('protocol') }),
  ...search('/accidents', 'searchProtocolsAction', 'registrar', {
    ...{ deep: deep('protocol', 'event_date'), plate: by('protocol', 'plateOrVin', 'a_plate') },
    ...{ number: by('protocol', 'number', 'number'), until: by('protocol', 'until', 'event_date') },
    ...{ ...each('origin', 'K'), ...each('finding', 'uninsured-at-fault claimed-twice') },
  }),
  ...search('/offences', 'searchOffencesAction', 'registrar', {
    ...{
      first: purpose,
      deep: deep('offence', 'final_on', purpose),
      plate: by('offence', 'plate', 'plate', purpose),
    },
    person: by('offence', 'personId', 'person_id', { personIdType: 'egn', ...purpose }),
  }),
  ...search('/dealer-plates', 'searchDealerPlatesAction', 'registrar', {
    first: {},
    deep: deep('dealerPlate', 'plate'),
  }),
  ...get('/uninsured', 'registrar', { first: {}, ...each('state', 'open due'), ...record('case') }),
  ...search('/uninsured', 'listCasesAction', 'registrar', {
    deep: deep('case', 'opened_at'),
    plate: by('case', 'caseKey', 'plate'),
    ...each('region', 'SOF VID'),
  }),
  ...get('/stickers'),
  ...get('/vehicle-lookups', 'kfn', {
    first: {},
    deep: deep('lookup', 'number', {}, 'number'),
    number: by('lookup', 'requestNumber', 'number'),
  }),
  ...REGISTERS.split(' ').flatMap((kind) =>
    get(`/api/v1/registers/${kind}`, 'KFN’s key', { deep: cursor('vehicle') }),
  ),

  ...get('/api/v1/registers/policy-objects', 'insurer’s key', { deep: cursor('vehicle') }),

  ...get('/journal', 'auditor', { first: {}, ...record('entry') }),
  ...search('/journal', 'listEntriesAction', 'auditor', {
    deep: deep('entry', 'at'),
    ...{ ...each('actorName', 'registrar10@invented.example'), ...each('role', 'public mvr') },
    ...{
      ...each('event', 'issue-policy'),
      ...each('outcome', 'refused'),
      insurer: by('insurer', 'insurerId', 'id'),
    },
    person: ['policy', (row) => ({ idType: row.id_type, id: row.identifier })],
    ...{ 'one record': by('policy', 'recordId', 'object_id'), until: by('entry', 'until', 'day') },
    'one day': ['entry', ({ day }) => ({ since: day, until: day })],
  }),
  ...search('/journal', 'listEntriesAction', 'kfn', { first: {}, deep: deep('entry', 'at') }),
  ...get('/messages', 'kfn'),
  ...OTHER_PAGES.split(' ').flatMap((path) => get(path)),
];
