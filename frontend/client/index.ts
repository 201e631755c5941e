import { createClient } from "./client.js";

export {
  type AccessRequest,
  type AuthProviderOptions,
  createAuthProvider,
} from "./auth-provider.js";
export { type Client, type ClientOptions, createClient } from "./client.js";
export { PosternError } from "./error.js";
export type { ClientEvent, Status } from "./events.js";
export type { JsonReply } from "./http.js";
export type { Credentials, SessionReply } from "./server.js";
export type { Claims, Role } from "./token.js";

/** A client for the page's own origin, in place of ra-in-memory-jwt's. Idle until first used. */
export default /* @__PURE__ */ createClient();
