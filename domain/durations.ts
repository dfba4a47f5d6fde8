export const HOUR_MS = 3_600_000;

/** 24 hours. A day in Sofia is an hour shorter or longer when the clocks change. */
export const DAY_MS = 24 * HOUR_MS;
