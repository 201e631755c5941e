const PATIENCE_MS = 3000;

/** Takes a Web Lock and gives back its release. Without Web Locks, the server's grace suffices. */
function acquire(name: string) {
  return new Promise<(() => void) | undefined>((granted) => {
    const locks = globalThis.navigator?.locks;
    if (!locks) return granted(undefined);
    const waiting = new AbortController();
    const request = (options: LockOptions) =>
      locks.request(name, options, () => {
        clearTimeout(timer);
        return new Promise<void>(granted);
      });
    // A frozen tab never lets go, so the lock is taken from it.
    const timer = setTimeout(() => {
      waiting.abort();
      request({ steal: true }).catch(() => granted(undefined));
    }, PATIENCE_MS);
    request({ signal: waiting.signal }).catch(() => {
      if (waiting.signal.aborted) return;
      // Browsers that block storage refuse locks too.
      clearTimeout(timer);
      granted(undefined);
    });
  });
}

/** Runs jobs one at a time, within this tab and, where the browser allows, across tabs. */
export function createQueue(name: () => string) {
  let last: Promise<unknown> = Promise.resolve();
  return <T>(job: () => Promise<T>) => {
    const result = last.then(async () => {
      const release = await acquire(name());
      return job().finally(release);
    });
    last = result.catch(() => {});
    return result;
  };
}
