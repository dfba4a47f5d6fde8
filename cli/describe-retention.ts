import type { RetentionRun } from '@/services/retention/read-retention';

const headings: Record<RetentionRun['state'], string> = {
  empty: 'Nothing is due for erasure.',
  waiting: 'Nothing was erased. This report waits for a registrar’s approval under "Retention".',
  approved: 'An approved erasure is under way.',
  done: 'The approved erasure is done.',
};

/** A run's state, and a line for each category in which it found anything. */
export function describeRetention({ state, lines }: RetentionRun): string {
  const found = lines.flatMap(({ category, due, held, open, erased, followed }) => {
    const counts = {
      due,
      'on hold': held,
      'in an open claim or case': open,
      erased,
      'erased as copies': followed,
    };
    const told = Object.entries(counts).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : []));
    return told.length > 0 ? `  ${category}: ${told.join(', ')}` : [];
  });
  return [headings[state], ...found].join('\n');
}
