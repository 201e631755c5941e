import { Avatar, Box } from "@mui/material";
import type { User } from "../api/records.ts";
import { Tag } from "../display/Tag.tsx";
import { count } from "../display/text.tsx";
import { tint } from "../theme/palette.ts";
import { roles } from "./roles.ts";

const tones = ["primary", "info", "warning", "success"] as const;

export function UserAvatar({ user }: { user: User }) {
  const words = (user.name || user.username).trim().split(/\s+/).slice(0, 2);
  const tone = tones[user.id % tones.length] ?? "primary";
  return (
    <Avatar
      aria-hidden
      sx={{
        width: 34,
        height: 34,
        fontSize: "0.8125rem",
        fontWeight: 700,
        bgcolor: tint(tone),
        color: `${tone}.main`,
        display: { xs: "none", sm: "flex" },
      }}
    >
      {words.map(([first]) => first?.toUpperCase())}
    </Avatar>
  );
}

export const RoleTag = ({ role }: Pick<User, "role">) => (
  <Tag tone={({ admin: "primary", viewer: "info", member: undefined } as const)[role]}>
    {roles[role].name}
  </Tag>
);

export function StatusTags({ user }: { user: User }) {
  const invited = user.invited && !user.sample;
  return (
    <Box component="span" sx={{ display: "inline-flex", flexWrap: "wrap", gap: 0.5 }}>
      {user.disabled && <Tag tone="error">Disabled</Tag>}
      {!user.disabled && invited && <Tag tone="warning">Invited</Tag>}
      {!user.disabled && !invited && <Tag tone="success">Active</Tag>}
      {user.sample && <Tag>Sample</Tag>}
    </Box>
  );
}

export const factorsOf = ({ totp, passkeys }: User) =>
  [totp && "App", passkeys > 0 && count(passkeys, "passkey")].filter(Boolean).join(", ") || "None";
