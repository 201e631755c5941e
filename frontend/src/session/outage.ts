import { useEffect, useState, useSyncExternalStore } from "react";
import { client } from "./client.ts";

// Longer than the client's first retry, so that one lost request is not announced.
const QUIET_MS = 1500;

/** True once the client has been reconnecting for long enough to be worth telling the user. */
export function useIsOutage() {
  const isReconnecting = useSyncExternalStore(client.subscribe, client.isReconnecting);
  const [hasLasted, setLasted] = useState(false);
  useEffect(() => {
    if (!isReconnecting) return;
    const timer = setTimeout(() => setLasted(true), QUIET_MS);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [isReconnecting]);
  return isReconnecting && hasLasted;
}
