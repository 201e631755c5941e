import { Autocomplete, TextField } from "@mui/material";
import { useMemo, useState } from "react";
import { useGetList, useGetOne } from "react-admin";
import type { User } from "../api/records.ts";
import { useDraft } from "./useDraft.ts";
import { useFilter } from "./useFilter.ts";

type Choice = Pick<User, "id" | "username">;

/** Narrows a list to one user, found by searching, since there may be a million. */
export function UserFilter() {
  const [id, setId] = useFilter<number>("userId");
  const [open, setOpen] = useState(false);
  const [q, setQ] = useState("");
  const [, setTyped] = useDraft(q, setQ);
  const found = useGetList<User>(
    "users",
    {
      filter: q ? { q } : {},
      pagination: { page: 1, perPage: 10 },
      sort: { field: "username", order: "ASC" },
    },
    { enabled: open },
  );
  const username = useGetOne<User>("users", { id }, { enabled: id !== undefined }).data?.username;
  // A deleted user has no name to show, but their events can still be listed.
  const chosen = useMemo(
    () => (id === undefined ? null : { id, username: username ?? `User ${id}` }),
    [id, username],
  );
  return (
    <Autocomplete<Choice>
      value={chosen}
      options={found.data ?? []}
      loading={found.isFetching}
      noOptionsText={found.error ? "Users could not be loaded." : "No user matches."}
      filterOptions={(options) => options}
      getOptionLabel={(user) => user.username}
      isOptionEqualToValue={(a, b) => a.id === b.id}
      onOpen={() => setOpen(true)}
      onClose={() => setOpen(false)}
      onInputChange={(_, text, reason) => setTyped(reason === "input" ? text.slice(0, 200) : "")}
      onChange={(_, user) => setId(user?.id)}
      renderInput={(params) => (
        <TextField {...params} size="small" label="User" placeholder="Anyone" />
      )}
    />
  );
}
