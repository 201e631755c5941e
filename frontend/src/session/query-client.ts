import { QueryClient } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { PosternError } from "../../client/index.ts";
import { client } from "./client.ts";

/** Reads outlast an outage. react-admin's controllers never retry; theirs are repeated on recovery. */
function shouldRetry(failures: number, error: unknown) {
  const isPassing =
    error instanceof PosternError &&
    (error.status === 0 || error.status > 501 || error.code === "bad_reply");
  return isPassing && (failures < 3 || client.isReconnecting());
}

function createQueryClient() {
  return new QueryClient({
    defaultOptions: {
      // navigator.onLine says nothing about a server on this machine.
      queries: {
        networkMode: "always",
        retry: shouldRetry,
        retryDelay: (failures) => Math.min(250 * 2 ** failures, 2000),
      },
      mutations: { networkMode: "always" },
    },
  });
}

/** A cache that lasts as long as the calling component: under SessionBoundary, one user's visit. */
export function useSessionQueryClient() {
  const [queryClient] = useState(createQueryClient);
  useEffect(() => {
    let role = client.getClaims()?.role;
    return client.subscribe((event) => {
      if (event.type === "signed-out" || event.type === "user-changed") queryClient.clear();
      // A read may have given up before the outage was known.
      if (event.type === "recovered") {
        void queryClient.refetchQueries({
          type: "active",
          predicate: ({ state }) => !!state.error,
        });
      }
      if (event.type !== "renewed" || role === client.getClaims()?.role) return;
      role = client.getClaims()?.role;
      void queryClient.invalidateQueries({ queryKey: ["auth"] });
    });
  }, [queryClient]);
  return queryClient;
}
