import { useClaims } from "../session/index.ts";
import { useIsAdmin } from "../users/useIsAdmin.ts";

/** Everyone may end their own sessions; an admin may end anyone's. */
export function useMayEndSessions(userId: number) {
  const own = userId === Number(useClaims()?.sub);
  return useIsAdmin() || own;
}
