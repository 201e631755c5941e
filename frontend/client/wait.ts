import type { Emit } from "./events.js";

export type Subscribe = (listener: Emit) => () => void;

/** Resolves once `isDone` holds, which is asked now and after each event; rejects on abort. */
export function until(subscribe: Subscribe, isDone: () => unknown, signal?: AbortSignal | null) {
  return new Promise<void>((resolve, reject) => {
    const check = () => {
      if (signal?.aborted) reject(signal.reason);
      else if (isDone()) resolve();
      else return;
      unsubscribe();
      signal?.removeEventListener("abort", check);
    };
    const unsubscribe = subscribe(check);
    signal?.addEventListener("abort", check);
    check();
  });
}
