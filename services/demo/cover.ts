import { addDays, type Day, formatDay } from '@/domain/time';
import { demoCoverChecks } from './vehicles';

export interface DemoCoverQuestion {
  story: (typeof demoCoverChecks)[number]['story'] | 'bySticker' | 'past';
  by: string;
  number: string;
  at?: string;
}

/** What the cover check offers to try. Two years ago the insured car had another insurer. */
export function demoCoverQuestions(today: Day): DemoCoverQuestion[] {
  const [insured, byVin, ...others] = demoCoverChecks;
  return [
    insured,
    { ...insured, story: 'past', at: `${formatDay(addDays(today, -730))} 14:30` },
    byVin,
    { story: 'bySticker', by: 'sticker', number: '300004008' },
    ...others,
  ];
}
