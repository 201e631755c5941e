import type { Client } from "./client.js";
import type { Credentials } from "./server.js";
import type { Claims } from "./token.js";

export interface AccessRequest {
  action: string;
  resource: string;
  record?: Record<string, unknown>;
}

export interface AuthProviderOptions {
  /** Decides what the UI offers. Default: admins do all, viewers read, members do nothing. */
  canAccess?: (claims: Claims, request: AccessRequest) => boolean;
}

const byRole = ({ role }: Claims, { action }: AccessRequest) =>
  role === "admin" || (role === "viewer" && ["list", "show", "read", "export"].includes(action));

/** Makes a react-admin authProvider. */
export function createAuthProvider(
  client: Client,
  { canAccess = byRole }: AuthProviderOptions = {},
) {
  // react-admin answers each refusal with logout(), and in a background tab much later. By then
  // the cookie may hold a session that another tab has begun.
  let refused = false;

  function refuse(): never {
    refused = true;
    // `message: false` keeps react-admin from scolding every visitor, once for each failed check.
    throw Object.assign(new Error(), { message: false });
  }

  const claims = async () => ((await client.ready()) ? client.getClaims() : null);

  return {
    async login(credentials: Credentials) {
      await client.signIn(credentials);
      refused = false;
    },

    async logout(params?: unknown) {
      // react-admin's own button passes null, and always means it.
      if (params !== null && (refused || client.getStatus() === "signed-out")) return;
      // The sign-out holds without the server's answer, so a slow one does not delay the redirect.
      await Promise.race([client.signOut(), new Promise((resolve) => setTimeout(resolve, 500))]);
    },

    async checkAuth() {
      if (!(await client.ready())) refuse();
      refused = false;
    },

    // Rejecting makes the failed call look successful, so only a lost session does.
    async checkError(error?: { status?: number }) {
      if (error?.status !== 401 || client.getStatus() !== "signed-out") return;
      refuse();
    },

    async getIdentity() {
      const user = await claims();
      return { id: user?.sub ?? "", fullName: user?.username };
    },

    getPermissions: async () => (await claims())?.role ?? null,

    async canAccess(request: AccessRequest) {
      const user = await claims();
      return !!user && canAccess(user, request);
    },
  };
}
