const PATIENCE_MS = 3000;

/** Takes a Web Lock and gives back its release. Without Web Locks, the server's grace suffices. */
function acquire(name: string) {
  return new Promise<(() => void) | undefined>((resolve) => {
    const locks = globalThis.navigator?.locks;
    if (!locks) return resolve(undefined);
    const waiting = new AbortController();
    let isSettled = false;
    const settle = (release?: () => void) => {
      isSettled = true;
      resolve(release);
    };
    const request = (options: LockOptions) =>
      locks.request(name, options, () => (isSettled ? undefined : new Promise<void>(settle)));
    const holder = async () =>
      (await locks.query()).held?.find((lock) => lock.name === name)?.clientId;

    // A frozen tab never lets go, so the lock is taken from it. A queue that moves is left alone.
    async function stealIfStuck() {
      while (!isSettled) {
        const before = await holder();
        await new Promise((wake) => setTimeout(wake, PATIENCE_MS));
        const isStuck = !isSettled && (await holder()) === before;
        if (!isStuck || isSettled) continue;
        waiting.abort();
        await request({ steal: true });
      }
    }

    // Browsers that block storage refuse locks too.
    request({ signal: waiting.signal }).catch(() => waiting.signal.aborted || settle());
    stealIfStuck().catch(() => settle());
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
