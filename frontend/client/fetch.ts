import { sessionChanged, unreachable } from "./error.js";
import type { Session } from "./session.js";
import { type Subscribe, until } from "./wait.js";

/** How long a call waits out an outage. A write must not be sent long after it was given up on. */
const PATIENCE_MS = 20_000;

export const toUrl = (url: string | URL) =>
  new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href);

/** A fetch that adds the token for `origins()`, of which the first is Postern's own. */
export function createFetch(
  session: Session,
  subscribe: Subscribe,
  send: typeof fetch,
  origins: () => string[],
) {
  function isReady() {
    void session.renewIfDue("request");
    return session.status() === "signed-out" || session.token()?.isUsable();
  }

  async function waitForToken(signal?: AbortSignal | null) {
    const limit = new AbortController();
    const onAbort = () => limit.abort(signal?.reason);
    const timer = setTimeout(() => limit.abort(unreachable()), PATIENCE_MS);
    signal?.addEventListener("abort", onAbort);
    try {
      await until(subscribe, isReady, limit.signal);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
    }
  }

  return async (input: RequestInfo | URL, init: RequestInit = {}): Promise<Response> => {
    const request = input instanceof Request ? input : undefined;
    const place = origins().indexOf(toUrl(request?.url ?? String(input)).origin);
    const given = new Headers(init.headers ?? request?.headers);
    if (place < 0 || given.has("Authorization")) return send(input, init);

    const signal = init.signal ?? request?.signal;
    let user = session.claims()?.sub;
    let token: string | undefined;

    // A failed refresh is what starts "reconnecting", and a later one what ends it.
    const probe = () => {
      if (
        place === 0 &&
        token &&
        !signal?.aborted &&
        session.token() &&
        !session.isReconnecting()
      ) {
        void session.renew("request");
      }
    };

    async function attempt() {
      signal?.throwIfAborted();
      while (!isReady()) await waitForToken(signal);
      // What one user asked for is never sent in the name of the next.
      if (user && user !== session.claims()?.sub) throw sessionChanged();
      user = session.claims()?.sub;
      token = session.token()?.value;
      const headers = new Headers(given);
      if (token) headers.set("Authorization", `Bearer ${token}`);
      try {
        const response = await send(request?.clone() ?? input, { ...init, headers });
        if (response.status > 501) probe();
        return response;
      } catch (error) {
        probe();
        throw error;
      }
    }

    const response = await attempt();
    // Only a 401 is tried again, since it comes before any write. A stream cannot be sent twice.
    if (response.status !== 401 || !token) return response;
    if (token === session.token()?.value) session.forget();
    return init.body instanceof ReadableStream ? response : attempt();
  };
}
