import type { Changes } from './changes';
import type { Setting } from './setting';
import type { Story } from './story';

export interface Population {
  size: number;
  seed: string;
  setting: Setting;
  changes: Changes;
  /** Tells the same stories each time. */
  batches(): Iterable<Story[]>;
}
