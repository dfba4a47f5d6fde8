import { seedDemo, startDemo } from './start-demo';

/** One demo for the journeys to share. */
export default async function setup(): Promise<() => Promise<void>> {
  const removeSeed = await seedDemo();
  const stopDemo = await startDemo();
  return () => stopDemo().finally(removeSeed);
}
