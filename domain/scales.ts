import { z } from 'zod';
import * as f from './fields';
import { offenceCategory } from './offences';
import { record } from './record';
import { type ProblemParams, refuseField } from './refusal';

/** An approved scale is `replaced` when another is approved for the same first day. */
export const scaleStates = ['waiting', 'approved', 'returned', 'replaced'] as const;

export type ScaleState = (typeof scaleStates)[number];

const MAX_ITEMS = 100;

const className = f.text(20);
const points = f.integer(0, 100);

const coefficient = z.union([z.string(), z.number().transform(String)]).pipe(f.amount());

/** What a scale says beside its two lists. */
export const scaleTermsSchema = record({
  name: f.text(),
  validFrom: f.day,
  historyFrom: f.day,
  entry: className,
  minCoverDays: f.integer(0, 365),
  claimPoints: points,
});

function listOf<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  const isWithinBounds = (items: unknown[]): boolean => items.length > 0 && items.length <= MAX_ITEMS;
  return z.array(item).refine(isWithinBounds, { error: 'bad-list-length', params: { max: MAX_ITEMS } });
}

const shape = z.strictObject({
  ...scaleTermsSchema.shape,
  offencePoints: z.record(offenceCategory, points).default({}),
  classes: listOf(z.strictObject({ name: className, coefficient, next: listOf(className) })),
});

export type Scale = z.output<typeof shape>;

export type ScaleClass = Scale['classes'][number];

function checkClasses({ entry, classes }: Scale, context: z.RefinementCtx): void {
  const report = (path: PropertyKey[], message: string, params: ProblemParams): void =>
    context.addIssue({ code: 'custom', path, message, params });
  const names = classes.map(({ name }) => name);
  if (!names.includes(entry)) report(['entry'], 'unknown-class', { name: entry });
  classes.forEach(({ name, coefficient, next }, index) => {
    if (names.indexOf(name) < index) report(['classes', index, 'name'], 'class-repeated', { name });
    if (Number(coefficient) <= 0)
      report(['classes', index, 'coefficient'], 'coefficient-not-positive', { name });
    next.forEach((target, points) => {
      if (!names.includes(target))
        report(['classes', index, 'next', points], 'unknown-next-class', { name, points, target });
    });
  });
}

export const scaleSchema = shape.superRefine(checkClasses, { when: ({ issues }) => issues.length === 0 });

/** Reads a scale file as far as JSON goes. */
export function parseScaleJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position ? text.slice(0, Number(position)).split('\n').length : 0;
    return refuseField('scale', 'scale-not-json', { line });
  }
}
