/** Milliseconds before the next try. Jitter keeps tabs from returning in step after an outage. */
export function backoff(failures: number, retryAfter = 0) {
  const delay = Math.min(250 * 2 ** failures, 8000) * (0.75 + Math.random() / 4);
  return Math.round(Math.max(delay, Math.min(retryAfter, 60) * 1000));
}
