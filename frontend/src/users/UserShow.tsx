import Edit from "@mui/icons-material/EditOutlined";
import { Button, Stack } from "@mui/material";
import { ShowBase, useShowContext } from "react-admin";
import { Link } from "react-router-dom";
import type { User } from "../api/records.ts";
import { refusalOf } from "../api/refusal.ts";
import { Columns } from "../display/Columns.tsx";
import { Facts } from "../display/Facts.tsx";
import { Section } from "../display/Section.tsx";
import { ExactTime, Time } from "../display/Time.tsx";
import { RecentEvents } from "../events/RecentEvents.tsx";
import { Page } from "../layout/Page.tsx";
import { failInPlace } from "../lists/ListBody.tsx";
import { UserSessions } from "../sessions/UserSessions.tsx";
import { factorsOf, RoleTag, StatusTags } from "./badges.tsx";
import { UnloadedUser } from "./UnloadedUser.tsx";
import { UserActions } from "./UserActions.tsx";
import { useIsAdmin } from "./useIsAdmin.ts";

export const UserShow = () => (
  <ShowBase queryOptions={failInPlace}>
    <UserPage />
  </ShowBase>
);

function UserPage() {
  const { record: user, error, refetch } = useShowContext<User>();
  const admin = useIsAdmin();
  if (!user || refusalOf(error).status === 404)
    return <UnloadedUser error={error} retry={refetch} />;
  const edit = (
    <Button component={Link} to={`/users/${user.id}`} variant="contained" startIcon={<Edit />}>
      Edit
    </Button>
  );
  return (
    <Page
      title={user.name || user.username}
      back={{ to: "/users", label: "All users" }}
      actions={admin && edit}
    >
      <Columns ratio={[2, 3]}>
        <Stack spacing={2.5}>
          <Section title="Details">
            <Facts
              facts={[
                ["Username", user.username],
                ["Email", user.email || "None"],
                ["Role", <RoleTag key="role" role={user.role} />],
                ["Status", <StatusTags key="status" user={user} />],
                ["Second factor", factorsOf(user)],
                ["Last sign-in", <Time key="login" value={user.lastLoginAt} />],
                ["Created", <ExactTime key="created" value={user.createdAt} />],
                ["Updated", <ExactTime key="updated" value={user.updatedAt} />],
              ]}
            />
          </Section>
          {admin && <UserActions user={user} />}
        </Stack>
        <Stack spacing={2.5}>
          <UserSessions title="Sessions" userId={user.id} />
          <RecentEvents userId={user.id} />
        </Stack>
      </Columns>
    </Page>
  );
}
