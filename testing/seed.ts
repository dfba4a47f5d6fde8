/** Property tests are seeded, so that a failure can be repeated. */
export const seeded = { seed: 20_161_230, numRuns: 300 };
