import type { Role } from "../api/records.ts";

/** From the weakest to the strongest. */
export const roleOrder: Role[] = ["member", "viewer", "admin"];

export const roles: Record<Role, { name: string; can: string }> = {
  member: { name: "Member", can: "Has only their own account" },
  viewer: { name: "Viewer", can: "Reads everything" },
  admin: { name: "Admin", can: "Does everything" },
};
