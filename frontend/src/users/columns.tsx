import { Box, Checkbox } from "@mui/material";
import { useListContext } from "react-admin";
import type { User } from "../api/records.ts";
import { Time } from "../display/Time.tsx";
import { Note } from "../display/text.tsx";
import type { Column } from "../lists/RecordTable.tsx";
import { factorsOf, RoleTag, StatusTags, UserAvatar } from "./badges.tsx";
import { UserLink } from "./UserLink.tsx";

export const userColumns: Column<User>[] = [
  {
    label: "User",
    sortBy: "username",
    render: (user) => (
      <Box sx={{ display: "flex", alignItems: "center", gap: 1.5 }}>
        <UserAvatar user={user} />
        <div>
          <UserLink id={user.id}>{user.username}</UserLink>
          <Note>
            <bdi>{user.name}</bdi>
            {user.name && user.email && " · "}
            {user.email}
          </Note>
          <Box sx={{ display: { sm: "none" }, mt: 0.5 }}>
            <StatusTags user={user} />
          </Box>
        </div>
      </Box>
    ),
  },
  { label: "Role", sortBy: "role", tight: true, render: (user) => <RoleTag role={user.role} /> },
  { label: "Status", sortBy: "disabled", from: "sm", render: (user) => <StatusTags user={user} /> },
  { label: "Second factor", from: "lg", tight: true, render: factorsOf },
  {
    label: "Last sign-in",
    sortBy: "lastLoginAt",
    from: "sm",
    tight: true,
    render: (user) => <Time value={user.lastLoginAt} />,
  },
  {
    label: "Created",
    sortBy: "createdAt",
    from: "lg",
    tight: true,
    render: (user) => <Time value={user.createdAt} />,
  },
];

export const selectColumn: Column<User> = {
  label: "Select",
  head: <SelectUsers label="Select this page" />,
  tight: true,
  render: (user) => <SelectUsers label={`Select ${user.username}`} only={user.id} />,
};

function SelectUsers({ label, only }: { label: string; only?: number }) {
  const { data = [], selectedIds = [], onSelect } = useListContext<User>();
  const ids = only === undefined ? data.map((user) => user.id) : [only];
  const checked = ids.every((id) => selectedIds.includes(id));
  const others = selectedIds.filter((id) => !ids.includes(id));
  return (
    <Checkbox
      size="small"
      checked={checked}
      onChange={() => onSelect(checked ? others : [...others, ...ids])}
      slotProps={{ input: { "aria-label": label } }}
      sx={{ p: 0.5, m: -0.5, mr: -1.5 }}
    />
  );
}
