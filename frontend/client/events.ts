import type { PosternError } from "./error.js";

/** "unknown" lasts until the server first says whether the cookie holds a session. */
export type Status = "unknown" | "signed-in" | "signed-out";

/** What tabs tell each other. A message never carries a token. */
export type TabMessage = "sign-in" | "sign-out" | "session-ended";

/** Why a token was obtained: "here" is a sign-in in this tab, "tab" is news from another. */
export type Cause = "here" | "tab" | "timer" | "request" | "retry" | "wake" | "manual";

/** "none" means that there was no session to begin with; "ended", that the server ended it. */
export type SignOutReason = "here" | "tab" | "ended" | "none";

export type ClientEvent =
  | { type: "signed-in" | "user-changed" | "renewed"; cause: Cause }
  | { type: "signed-out"; reason: SignOutReason }
  | { type: "reconnecting"; attempt: number; retryInMs: number; error: PosternError }
  | { type: "recovered" | "token-forgotten" }
  | { type: "message-sent" | "message-received"; message: TabMessage };

export type Emit = (event: ClientEvent) => void;

export function createEvents() {
  const listeners = new Set<Emit>();
  return {
    emit(event: ClientEvent) {
      for (const listener of [...listeners]) {
        try {
          listener(event);
        } catch (error) {
          // One faulty listener must not keep a sign-out from the others.
          console.error(error);
        }
      }
    },
    subscribe(listener: Emit) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
