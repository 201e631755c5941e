import { useEffect, useReducer } from "react";

/** The present time, with a new render at least every `interval` milliseconds. */
export function useNow(interval: number) {
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, interval);
    return () => clearInterval(timer);
  }, [interval]);
  return Date.now();
}
