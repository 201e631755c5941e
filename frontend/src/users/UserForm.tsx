import { Box, Button, Card, Stack } from "@mui/material";
import { type ReactNode, useEffect, useRef } from "react";
import { Form, useSaveContext } from "react-admin";
import { useFormState } from "react-hook-form";
import { Link } from "react-router-dom";
import { refusalOf } from "../api/refusal.ts";
import { Failure } from "../display/states.tsx";

const defaults = { username: "", name: "", email: "", role: "member", password: "" };

// When the record is read again, what has been typed stays.
const resetOptions = { keepDirtyValues: true };

type Props = { submit: string; cancelTo: string; error: unknown; children: ReactNode };

export function UserForm({ submit, cancelTo, error, children }: Props) {
  const card = useRef<HTMLDivElement>(null);
  const field = Object.keys(defaults).find((name) => refusalOf(error).errors[name]);
  // react-admin puts the server's errors under their fields, but leaves the focus where it was.
  useEffect(() => {
    if (error && field) card.current?.querySelector<HTMLElement>(`input[name=${field}]`)?.focus();
  }, [error, field]);
  return (
    <Card ref={card} sx={{ p: { xs: 2, sm: 3 }, maxWidth: 720 }}>
      <Form
        defaultValues={defaults}
        resetOptions={resetOptions}
        disableInvalidFormNotification
        noValidate
      >
        <Stack spacing={2}>
          {children}
          {error !== undefined && !field && <Failure error={error} />}
          <Box sx={{ display: "flex", gap: 1, pt: 1 }}>
            <Submit>{submit}</Submit>
            <Button component={Link} to={cancelTo} color="inherit">
              Cancel
            </Button>
          </Box>
        </Stack>
      </Form>
    </Card>
  );
}

function Submit({ children }: { children: string }) {
  const { saving } = useSaveContext();
  // keepDirtyValues works only while something reads dirtyFields.
  useFormState().dirtyFields;
  return (
    <Button
      type="submit"
      variant="contained"
      aria-disabled={saving}
      onClick={(event) => saving && event.preventDefault()}
      sx={{ opacity: saving ? 0.7 : 1 }}
    >
      {children}
    </Button>
  );
}
