import { useSyncExternalStore } from "react";
import { client } from "./client.ts";

/** The signed-in user's claims, or null. They change with each renewal. */
export const useClaims = () => useSyncExternalStore(client.subscribe, client.getClaims);
