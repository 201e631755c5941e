import { createAuthProvider, createClient } from "postern-client";
import simpleRestProvider from "ra-data-simple-rest";

const { VITE_POSTERN_URL: postern, VITE_SERVICE_URL: service } = import.meta.env;

export const client = createClient({ url: postern, origins: [service] });

// Everyone may keep notes; the service shows each user only their own.
export const authProvider = createAuthProvider(client, {
  canAccess: (_, { resource }) => resource === "notes",
});

export const dataProvider = simpleRestProvider(service, client.httpClient, "X-Total-Count");
