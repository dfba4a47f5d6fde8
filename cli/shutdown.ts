type Cleanup = () => Promise<unknown>;

const PARENT_POLL_MS = 500;

const cleanups: Cleanup[] = [];
let requestStop: ((cause: Error) => void) | undefined;

/** Has something closed when the command ends, however it ends. The last opened is closed first. */
export function onShutdown(cleanup: Cleanup): void {
  cleanups.push(cleanup);
}

/** For a child program, which must not outlive the command. */
export function shutdownSignal(): AbortSignal {
  const controller = new AbortController();
  onShutdown(async () => controller.abort());
  return controller.signal;
}

export async function shutDown(onError: (error: unknown) => Promise<void>): Promise<void> {
  for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) await cleanup().catch(onError);
}

/** npx passes a signal on to its shell, which dies without passing it to us. */
function whenNpxIsGone(stop: () => void): void {
  if (!/^\W?guarantee-fund\b/.test(process.env.npm_lifecycle_script ?? '')) return;
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && stop(), PARENT_POLL_MS).unref();
}

/** Resolves on Ctrl-C and the like. Repeats are ignored, because npm delivers each signal twice. */
export function stopRequested(): Promise<Error | undefined> {
  return new Promise((resolve) => {
    const stop = (): void => resolve(undefined);
    for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, stop);
    // A forked worker may have lost its parent while it was still loading.
    if (process.send && !process.connected) stop();
    whenNpxIsGone(stop);
    requestStop = resolve;
  });
}

/** Ends the command with a failure that happened in the background. */
export function stopBecause(cause: Error): void {
  requestStop?.(cause);
}
