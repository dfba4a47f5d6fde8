import type { Caller } from '@/domain/permissions';
import { dayOf } from '@/domain/time';
import { now } from '../clock';
import { draftScale } from '../scales/draft-scale';
import { listScales } from '../scales/read-scales';
import { approveScale } from '../scales/review-scale';
import { illustrativeScale } from './illustrative-scale';
import { pairOf, policyNumberOf, type Story, storyRows } from './invented-owners';
import { loadTable } from './load-table';

const SAMPLES = ['careful', 'accident', 'offender', 'newcomer'] as const;

const sampleStories: Record<(typeof SAMPLES)[number], Story> = {
  careful: ['clean', 'clean', 'clean', 'clean', 'clean', 'clean', 'clean'],
  accident: ['clean', 'clean', 'clean', 'accident', 'short', 'clean', 'clean'],
  offender: ['clean', 'speeding', 'accident', 'drink', 'clean', 'clean'],
  newcomer: ['clean'],
};

const MIXED: Story = [
  'clean',
  'clean',
  'accident',
  'clean',
  'clean',
  'speeding',
  'clean',
  'repaid',
  'clean',
  'short',
  'clean',
  'red-light',
  'clean',
];

/** Each further owner has another stretch of the mixed years. */
const stories: Story[] = [
  ...SAMPLES.map((name) => sampleStories[name]),
  ...Array.from({ length: 32 }, (_, index): Story => [
    ...[...MIXED, ...MIXED].slice(index % MIXED.length).slice(0, 1 + (index % 7)),
    'clean',
  ]),
];

export interface DemoLookup {
  story: (typeof SAMPLES)[number];
  idType: 'egn';
  id: string;
  plate: string;
  policyNumber: string;
}

/** Under the illustrative scale these are in classes 1, 4, 14 and 6. */
export const demoLookups: readonly DemoLookup[] = SAMPLES.map((story, owner) => ({
  story,
  ...pairOf(owner),
  policyNumber: policyNumberOf(owner, 0),
}));

export async function loadDemoBonusMalus(author: Caller, approver: Caller): Promise<void> {
  // The dates count back from the day of loading, so a later start must not load them again.
  if ((await listScales(author, {})).length > 0) return;
  const today = dayOf(now());
  const years = stories.flatMap((story, owner) => storyRows(owner, story, today));
  for (const kind of ['policies', 'claims', 'claim-movements', 'offences'] as const) {
    await loadTable(
      kind,
      years.flatMap((year) => year[kind]),
    );
  }

  await approveScale(approver, await draftScale(author, { json: JSON.stringify(illustrativeScale) }));
  const stricter = {
    ...illustrativeScale,
    name: 'По-строга илюстративна скала (illustrative)',
    validFrom: `${Number(today.slice(0, 4)) + 2}-01-01`,
    claimPoints: 2,
  };
  await draftScale(author, { json: JSON.stringify(stricter) });
}
