import { startDemo } from './start-demo';

/** One demo for the journeys to share. */
export default function setup(): Promise<() => Promise<void>> {
  return startDemo();
}
