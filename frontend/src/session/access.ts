import { type AccessRequest, type Claims, createAuthProvider } from "../../client/index.ts";
import { client } from "./client.ts";

/** Mirrors the server's rules, to hide what it would refuse. */
export function canAccess(
  { role, sub }: Pick<Claims, "role" | "sub">,
  { resource, action, record }: AccessRequest,
) {
  const reads = ["list", "show", "read", "export"].includes(action);
  const isStaff = role === "admin" || role === "viewer";
  switch (resource) {
    case "users":
      return reads ? isStaff : role === "admin";
    case "events":
      return reads && isStaff;
    case "sessions":
      return reads || (action === "delete" && (role === "admin" || String(record?.userId) === sub));
    default:
      return false;
  }
}

export const authProvider = createAuthProvider(client, { canAccess });
