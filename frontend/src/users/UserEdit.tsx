import { Alert, Button } from "@mui/material";
import { useState } from "react";
import { EditBase, useEditContext, useNavigate, useNotify } from "react-admin";
import type { User } from "../api/records.ts";
import { refusalOf } from "../api/refusal.ts";
import { Page } from "../layout/Page.tsx";
import { failInPlace } from "../lists/ListBody.tsx";
import { client, useClaims } from "../session/index.ts";
import { UnloadedUser } from "./UnloadedUser.tsx";
import { UserForm } from "./UserForm.tsx";
import { UserInputs } from "./UserInputs.tsx";
import { userPath } from "./UserLink.tsx";

const password = {
  label: "New password (optional)",
  hint: "Setting one ends their sessions and revokes their API keys. A reset link lets them choose their own.",
};

const editable = ({
  username,
  name,
  email,
  role,
  version,
  password,
}: User & { password: string }) => ({
  username,
  name,
  email,
  role,
  version,
  ...(password && { password }),
});

export function UserEdit() {
  const navigate = useNavigate();
  const notify = useNotify();
  const [error, setError] = useState<unknown>();
  const onSuccess = (user: User) => {
    // The token carries one's own username and role.
    if (String(user.id) === client.getClaims()?.sub) void client.getRefreshedToken();
    notify("User saved.");
    navigate(userPath(user.id));
  };
  return (
    <EditBase<User>
      mutationMode="pessimistic"
      transform={editable}
      queryOptions={failInPlace}
      mutationOptions={{ onSuccess, onError: (error) => setError(error) }}
    >
      <EditPage error={error} onReloaded={() => setError(undefined)} />
    </EditBase>
  );
}

function EditPage({ error, onReloaded }: { error: unknown; onReloaded: () => void }) {
  const { record: user, error: loadError, refetch } = useEditContext<User>();
  const self = Number(useClaims()?.sub);
  if (!user) return <UnloadedUser error={loadError} retry={refetch} />;
  const stale = refusalOf(error).code === "stale";
  const reload = async () => {
    await refetch();
    onReloaded();
  };
  return (
    <Page
      title={`Edit ${user.username}`}
      back={{ to: userPath(user.id), label: "Back to the user" }}
    >
      <UserForm submit="Save" cancelTo={userPath(user.id)} error={stale ? undefined : error}>
        <UserInputs password={user.id === self || user.sample ? undefined : password} />
        {stale && (
          <Alert severity="warning">
            Not saved: someone changed this user while you were editing. Load their changes, which
            keeps the fields that you changed, then save again.
            <Button
              color="inherit"
              variant="outlined"
              size="small"
              onClick={reload}
              sx={{ display: "flex", mt: 1 }}
            >
              Load their changes
            </Button>
          </Alert>
        )}
      </UserForm>
    </Page>
  );
}
