import { Box, Button } from "@mui/material";
import { useState } from "react";
import { CodeField } from "../factors/CodeField.tsx";
import { ActionForm } from "../forms/ActionForm.tsx";
import { Field, verbatim } from "../forms/fields.tsx";
import { PublicPage } from "../layout/PublicPage.tsx";
import { client } from "../session/index.ts";
import type { Credentials } from "./PasswordStep.tsx";

export function CodeStep({
  credentials,
  onCancel,
}: {
  credentials: Credentials;
  onCancel: () => void;
}) {
  const [recovery, setRecovery] = useState(false);
  return (
    <PublicPage
      title="Enter your code"
      intro={
        recovery
          ? "Use one of the recovery codes that you saved. Each works once."
          : "Open your authenticator app, and type the code that it shows for Postern."
      }
    >
      <ActionForm
        key={String(recovery)}
        submit="Verify"
        button={{ size: "large", fullWidth: true }}
        action={(values) => client.signIn({ ...credentials, code: values("code") })}
      >
        {recovery ? (
          <Field
            name="code"
            label="Recovery code"
            required
            autoFocus
            autoComplete="off"
            slotProps={verbatim}
          />
        ) : (
          <CodeField autoFocus />
        )}
      </ActionForm>
      <Box sx={{ display: "flex", justifyContent: "space-between" }}>
        <Button onClick={() => setRecovery(!recovery)}>
          {recovery ? "Use the app" : "Use a recovery code"}
        </Button>
        <Button color="inherit" onClick={onCancel}>
          Back
        </Button>
      </Box>
    </PublicPage>
  );
}
