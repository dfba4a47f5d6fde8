import { useSyncExternalStore } from 'react';

const never = (): (() => void) => () => undefined;

/** False on the server and until the page's scripts have taken over. */
export function useIsLive(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
