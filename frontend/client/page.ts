import type { TabMessage } from "./events.js";
import type { Server } from "./server.js";
import type { Session } from "./session.js";
import type { Tabs } from "./tabs.js";

/** Keeps the session in step with other tabs and with the page's life, until the signal aborts. */
export function watchPage(
  name: string,
  session: Session,
  server: Server,
  tabs: Tabs,
  signal: AbortSignal,
) {
  function receive(message: TabMessage) {
    if (message === "sign-out") {
      session.end("tab");
      server.backUpSignOut();
      return;
    }
    // Other news is only a reason to ask: the cookie says who is signed in.
    if (message === "sign-in") {
      session.cancel();
      session.forget();
    }
    if (message === "sign-in" || session.status() === "signed-in") void session.renew("tab");
  }
  tabs.listen(name, receive, signal);

  const on = <K extends keyof WindowEventMap>(
    type: K,
    listener: (event: WindowEventMap[K]) => unknown,
  ) => window.addEventListener(type, listener, { signal });

  on("online", () => (session.isReconnecting() ? session.renew("retry") : server.finishSignOut()));
  on("focus", () => session.status() === "signed-in" && session.renewIfDue("wake"));
  // A page in the back/forward cache hears nothing, so it keeps no token and asks again on return.
  on("pagehide", () => {
    session.cancel();
    session.forget();
  });
  on("pageshow", ({ persisted }) => persisted && session.renew("wake"));
}
