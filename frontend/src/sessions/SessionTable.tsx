import { Box } from "@mui/material";
import type { Session } from "../api/records.ts";
import { Time } from "../display/Time.tsx";
import { Note } from "../display/text.tsx";
import { type Column, RecordTable } from "../lists/RecordTable.tsx";
import { UserLink } from "../users/UserLink.tsx";
import { Device, signInMethod } from "./device.tsx";
import { EndSessionButton } from "./EndSessionButton.tsx";

const user: Column<Session> = {
  label: "User",
  sortBy: "username",
  from: "sm",
  render: (session) => <UserLink id={session.userId}>{session.username}</UserLink>,
};

const columns: Column<Session>[] = [
  {
    label: "Device",
    render: (session) => (
      <>
        <Box sx={{ display: { sm: "none" }, fontWeight: 600 }}>{session.username}</Box>
        <Device session={session} />
        <Note>
          By {signInMethod(session)}
          {session.remember && ", remembered"}
          <Box component="span" sx={{ display: { lg: "none" } }}>
            {" "}
            · {session.address}
          </Box>
          <Box sx={{ display: { lg: "none" } }}>
            Started <Time value={session.createdAt} />, expires <Time value={session.expiresAt} />
          </Box>
          <Box sx={{ display: { sm: "none" } }}>
            Last used <Time value={session.lastUsedAt} />
          </Box>
        </Note>
      </>
    ),
  },
  { label: "Address", sortBy: "address", from: "lg", render: (session) => session.address },
  {
    label: "Started",
    sortBy: "createdAt",
    from: "lg",
    tight: true,
    render: (session) => <Time value={session.createdAt} />,
  },
  {
    label: "Last used",
    sortBy: "lastUsedAt",
    from: "sm",
    tight: true,
    render: (session) => <Time value={session.lastUsedAt} />,
  },
  {
    label: "Expires",
    sortBy: "expiresAt",
    from: "lg",
    tight: true,
    render: (session) => <Time value={session.expiresAt} />,
  },
  { label: "Action", tight: true, render: (session) => <EndSessionButton session={session} /> },
];

export const SessionTable = ({ withUser }: { withUser: boolean }) => (
  <RecordTable label="Sessions" columns={withUser ? [user, ...columns] : columns} />
);
