import { Link } from "@mui/material";
import type { ReactNode } from "react";
import { Link as RouterLink } from "react-router-dom";

export const userPath = (id: number) => `/users/${id}/show`;

// bdi: a right-to-left name must not reorder the words around it.
export const UserLink = ({ id, children }: { id: number; children: ReactNode }) => (
  <Link
    component={RouterLink}
    to={userPath(id)}
    sx={{ display: "inline-block", minWidth: 24, py: 0.25 }}
  >
    <bdi>{children}</bdi>
  </Link>
);
