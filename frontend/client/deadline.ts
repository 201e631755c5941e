const DEFAULT_MS = 8000;
const LONGEST_MS = 20_000;

/**
 * Decides how long a refresh may take. A reply later than the server's grace could replace the
 * cookie with a dead one, so the deadline is within it. But a link slower than that would never
 * get a token, so from the second miss in a row the deadline doubles, until replies are quick again.
 */
export function createDeadline() {
  let usual = DEFAULT_MS;
  let misses = 0;
  return {
    setGrace(seconds = 0) {
      usual = seconds * 800 || DEFAULT_MS;
    },

    async run<T>(attempt: (timeout: number) => Promise<T>) {
      const timeout = Math.min(usual * 2 ** Math.max(misses - 1, 0), LONGEST_MS);
      const started = performance.now();
      try {
        return await attempt(timeout);
      } finally {
        const took = performance.now() - started;
        // A timer may fire a little early by this clock.
        if (took > timeout * 0.95) misses++;
        else if (took < usual) misses = 0;
      }
    },
  };
}
