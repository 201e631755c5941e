import { useEffect, useState } from "react";
import { flushSync } from "react-dom";
import { client } from "./client.ts";

/**
 * True from when the page goes into the back/forward cache until the server has said, on its
 * return, who is signed in now. A cached page would otherwise show whatever it last held.
 */
export function useIsUnconfirmed() {
  const [isUnconfirmed, setUnconfirmed] = useState(false);
  useEffect(() => {
    const onHide = (event: PageTransitionEvent) => {
      if (event.persisted && client.getStatus() === "signed-in") {
        flushSync(() => setUnconfirmed(true));
      }
    };
    window.addEventListener("pagehide", onHide);
    const unsubscribe = client.subscribe(() => {
      if (client.getToken() || client.getStatus() === "signed-out") setUnconfirmed(false);
    });
    return () => {
      window.removeEventListener("pagehide", onHide);
      unsubscribe();
    };
  }, []);
  return isUnconfirmed;
}
