import { Alert, Button } from "@mui/material";
import { useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useSearchParams } from "react-router-dom";
import { dataProvider } from "../api/dataProvider.ts";
import { refusalOf } from "../api/refusal.ts";
import { Loaded } from "../display/states.tsx";
import { ActionForm, type Values } from "../forms/ActionForm.tsx";
import { Field, NewPasswordField } from "../forms/fields.tsx";
import { PublicPage } from "../layout/PublicPage.tsx";
import type { Arrival } from "../login/LoginPage.tsx";

/** Where an invitation or a reset link leads. */
export function SetPasswordPage() {
  const token = useSearchParams()[0].get("token") ?? "";
  const navigate = useNavigate();
  const query = useQuery({
    queryKey: ["link", token],
    queryFn: () => dataProvider.checkLink(token),
    gcTime: 0,
  });

  async function save(values: Values) {
    const { username } = await dataProvider.setPassword(token, values("password"));
    const state: Arrival = { username, notice: "Your password is set. Sign in with it." };
    navigate("/login", { state, replace: true });
  }

  if (refusalOf(query.error).status === 422) {
    return (
      <PublicPage title="This link does not work">
        <Alert severity="warning">
          It has expired, was used, or was replaced by a newer one. Ask an admin for another.
        </Alert>
        <Button component={Link} to="/login" variant="outlined" size="large">
          Go to sign-in
        </Button>
      </PublicPage>
    );
  }
  return (
    <PublicPage
      title="Choose a password"
      intro={
        query.data &&
        (query.data.invited
          ? "You are invited. Choose a password to open your account."
          : "It replaces the old one, signs out your devices and revokes your API keys.")
      }
    >
      <Loaded query={query}>
        {({ username }) => (
          <ActionForm
            action={save}
            submit="Set password"
            button={{ size: "large", fullWidth: true }}
          >
            <Field
              name="username"
              label="Username"
              value={username}
              autoComplete="username"
              slotProps={{ input: { readOnly: true } }}
            />
            <NewPasswordField label="New password" autoFocus />
          </ActionForm>
        )}
      </Loaded>
    </PublicPage>
  );
}
