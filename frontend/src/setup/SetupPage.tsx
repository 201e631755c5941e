import { Alert, Button } from "@mui/material";
import { useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useSearchParams } from "react-router-dom";
import { dataProvider } from "../api/dataProvider.ts";
import { Loaded } from "../display/states.tsx";
import { ActionForm, type Values } from "../forms/ActionForm.tsx";
import { CheckField, EmailField, Field, NewPasswordField, verbatim } from "../forms/fields.tsx";
import { PublicPage } from "../layout/PublicPage.tsx";
import type { Arrival } from "../login/LoginPage.tsx";
import { client } from "../session/index.ts";
import { SetupHint } from "./SetupHint.tsx";

export function SetupPage() {
  const token = useSearchParams()[0].get("token");
  const query = useQuery({ queryKey: ["setup"], queryFn: dataProvider.getSetup, gcTime: 0 });
  const open = query.data?.required && token;
  return (
    <PublicPage
      title="Welcome to Postern"
      intro={open && "Create the first admin. That is all the setup there is."}
    >
      <Loaded query={query}>
        {({ required }) => {
          if (!required) return <AlreadyDone />;
          return token ? <SetupForm token={token} /> : <SetupHint />;
        }}
      </Loaded>
    </PublicPage>
  );
}

function SetupForm({ token }: { token: string }) {
  const navigate = useNavigate();
  async function setUp(values: Values) {
    const credentials = { username: values("username"), password: values("password") };
    await dataProvider.setUp({
      ...credentials,
      token,
      name: values("name"),
      email: values("email"),
      sampleData: !!values("sampleData"),
    });
    // The login page knows what to do about a refusal, such as a second factor being required.
    const state: Arrival = {
      username: credentials.username,
      notice: "The admin is created. Sign in to go on.",
    };
    await client.signIn(credentials).catch(() => navigate("/login", { state, replace: true }));
  }
  return (
    <ActionForm action={setUp} submit="Create admin" button={{ size: "large", fullWidth: true }}>
      <Field
        name="username"
        label="Username"
        required
        autoFocus
        autoComplete="username"
        slotProps={verbatim}
      />
      <NewPasswordField label="Password" />
      <Field name="name" label="Name (optional)" autoComplete="name" />
      <EmailField label="Email (optional)" />
      <CheckField
        name="sampleData"
        label="Add sample users to look around with. They cannot sign in, and one click removes them."
      />
    </ActionForm>
  );
}

const AlreadyDone = () => (
  <>
    <Alert severity="info">Setup is finished: this server has an admin.</Alert>
    <Button component={Link} to="/login" variant="contained" size="large">
      Go to sign-in
    </Button>
  </>
);
