import { Box, Button } from "@mui/material";
import { useState } from "react";
import { Code } from "../display/text.tsx";
import { ActionForm } from "../forms/ActionForm.tsx";
import { CheckField, Field, PasswordField, verbatim } from "../forms/fields.tsx";
import { ResultModal } from "../forms/Modal.tsx";
import { PasskeySignIn } from "./PasskeySignIn.tsx";

export type Credentials = { username: string; password: string; rememberMe: boolean };

type Props = { username?: string; signIn: (credentials: Credentials) => Promise<void> };

export function PasswordStep({ username, signIn }: Props) {
  const [rememberMe, setRememberMe] = useState(false);
  return (
    <>
      <ActionForm
        submit="Sign in"
        button={{ size: "large", fullWidth: true }}
        action={(values) =>
          signIn({ username: values("username"), password: values("password"), rememberMe })
        }
      >
        <Field
          name="username"
          label="Username or email"
          required
          autoFocus={!username}
          defaultValue={username}
          autoComplete="username webauthn"
          slotProps={verbatim}
        />
        <PasswordField
          name="password"
          label="Password"
          autoFocus={!!username}
          autoComplete="current-password"
        />
        <Box
          sx={{
            display: "flex",
            flexWrap: "wrap",
            alignItems: "center",
            justifyContent: "space-between",
            my: -1,
          }}
        >
          <CheckField
            name="rememberMe"
            label="Remember me"
            onChange={(_, checked) => setRememberMe(checked)}
          />
          <ForgotPassword />
        </Box>
      </ActionForm>
      <PasskeySignIn rememberMe={rememberMe} />
    </>
  );
}

function ForgotPassword() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button size="small" onClick={() => setOpen(true)} sx={{ fontSize: "0.875rem", mr: -0.5 }}>
        Forgot password?
      </Button>
      {open && (
        <ResultModal title="Forgot your password?" onClose={() => setOpen(false)}>
          <div>
            Ask an admin for a reset link. Postern sends no email: they copy the link from your page
            and give it to you.
          </div>
          <div>
            If you are the only admin, run <Code>postern user reset NAME</Code> on the server to get
            one. Add <Code>--clear-factors</Code> if your second factor is lost too.
          </div>
        </ResultModal>
      )}
    </>
  );
}
