import type { PublicKeyCredentialRequestOptionsJSON } from "@simplewebauthn/browser";
import { call } from "./http.ts";
import type { Info, User } from "./records.ts";

type Setup = {
  token: string;
  username: string;
  password: string;
  email: string;
  name: string;
  sampleData: boolean;
};

/** What needs no session. */
export const publicActions = {
  getInfo: () => call<Info>("GET", "/api/info"),
  getSetup: () => call<{ required: boolean }>("GET", "/api/setup"),
  setUp: (setup: Setup) => call<User>("POST", "/api/setup", setup),
  checkLink: (token: string) =>
    call<{ username: string; invited: boolean }>("POST", "/api/set-password/check", { token }),
  setPassword: (token: string, password: string) =>
    call<{ username: string }>("POST", "/api/set-password", { token, password }),
  getPasskeyChallenge: () =>
    call<{ publicKey: PublicKeyCredentialRequestOptionsJSON }>(
      "POST",
      "/authenticate/passkey/options",
      {},
    ),
};
