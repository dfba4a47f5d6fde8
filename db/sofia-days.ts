import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { LEGAL_ZONE } from '@/domain/time';

// A literal, since `group by` and `distinct on` take two parameters for two different expressions.
const ZONE = sql.raw(`'${LEGAL_ZONE}'`);

/** The day in Sofia at an instant. */
export function sofiaDay(instant: SQLWrapper): SQL {
  return sql`(${instant} at time zone ${ZONE})::date`;
}

/** Midnight to midnight in Sofia. */
export function wholeDay(day: SQL): SQL {
  return sql`tstzrange(${day}::timestamp at time zone ${ZONE}, (${day} + 1)::timestamp at time zone ${ZONE})`;
}
