import { useCanAccess } from "react-admin";

/** Whether to offer the controls that change other people. The server decides in the end. */
export const useIsAdmin = () =>
  useCanAccess({ resource: "users", action: "edit" }).canAccess === true;
