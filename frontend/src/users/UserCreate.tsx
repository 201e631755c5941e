import { useState } from "react";
import { CreateBase, useNavigate, useNotify } from "react-admin";
import type { User } from "../api/records.ts";
import { Page } from "../layout/Page.tsx";
import { LinkModal } from "./LinkModal.tsx";
import { UserForm } from "./UserForm.tsx";
import { UserInputs } from "./UserInputs.tsx";
import { userPath } from "./UserLink.tsx";

const password = {
  label: "Password (optional)",
  hint: "Leave it empty to get an invitation link, with which they choose their own.",
};

const withoutEmptyPassword = ({ password, ...user }: { password: string }) =>
  password ? { ...user, password } : user;

export function UserCreate() {
  const navigate = useNavigate();
  const notify = useNotify();
  const [error, setError] = useState<unknown>();
  const [invited, setInvited] = useState<User>();
  const onSuccess = (user: User) => {
    setError(undefined);
    if (user.invited && !user.disabled) return setInvited(user);
    notify("User created.");
    navigate(userPath(user.id));
  };
  return (
    <CreateBase<User>
      transform={withoutEmptyPassword}
      mutationOptions={{ onSuccess, onError: (error) => setError(error) }}
    >
      <Page title="New user" back={{ to: "/users", label: "All users" }}>
        <UserForm submit="Create user" cancelTo="/users" error={error}>
          <UserInputs password={password} />
        </UserForm>
      </Page>
      {invited && <LinkModal user={invited} onClose={() => navigate(userPath(invited.id))} />}
    </CreateBase>
  );
}
