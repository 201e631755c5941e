import { useCanAccess } from "react-admin";
import { Navigate } from "react-router-dom";
import { Loading } from "../display/states.tsx";
import { Dashboard } from "./Dashboard.tsx";

/** The start page: the dashboard, or a member's own account. */
export function Home() {
  const { canAccess, isPending } = useCanAccess({ resource: "users", action: "list" });
  if (isPending) return <Loading />;
  return canAccess ? <Dashboard /> : <Navigate to="/account" replace />;
}
