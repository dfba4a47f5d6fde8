export const API_ROOT = '/api/v1';

/** How long a first answer is kept. It covers a request that is lost on Friday and repeated on Monday. */
export const IDEMPOTENCY_HOURS = 96;
