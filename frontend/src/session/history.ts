import { useSyncExternalStore } from "react";
import type { ClientEvent } from "../../client/index.ts";
import { client } from "./client.ts";

export type RecordedEvent = ClientEvent & { id: number; at: Date };

const KEPT = 100;
let recorded: RecordedEvent[] = [];
let nextId = 1;

// Recording starts with the page, so that the inspector shows what came before it was opened.
client.subscribe((event) => {
  const ofEarlierUser = event.type === "signed-out" || event.type === "user-changed";
  const kept = ofEarlierUser ? [] : recorded.slice(0, KEPT - 1);
  recorded = [{ ...event, id: nextId++, at: new Date() }, ...kept];
});

/** What this tab's client has done, newest first. */
export const useSessionHistory = () => useSyncExternalStore(client.subscribe, () => recorded);
