import { Button } from "@mui/material";
import { useState } from "react";
import { useNavigate, useRefresh, useUnselect } from "react-admin";
import { dataProvider } from "../api/dataProvider.ts";
import type { User } from "../api/records.ts";
import { Row, Rows } from "../display/Rows.tsx";
import { Section } from "../display/Section.tsx";
import { ConfirmButton } from "../forms/ConfirmButton.tsx";
import { useClaims } from "../session/index.ts";
import { LinkModal } from "./LinkModal.tsx";

export function UserActions({ user }: { user: User }) {
  const { id, username, disabled } = user;
  const self = id === Number(useClaims()?.sub);
  const navigate = useNavigate();
  const unselect = useUnselect("users");
  const toggle = async () => {
    await dataProvider.update("users", { id, data: { disabled: !disabled }, previousData: user });
    return disabled ? "User enabled." : "User disabled.";
  };
  const clearFactors = async () => {
    await dataProvider.clearFactors(id);
    return "Second factors cleared.";
  };
  const remove = async () => {
    await dataProvider.delete("users", { id });
    unselect([id]);
    navigate("/users");
    return "User deleted.";
  };
  const warning = self ? "This is your own account. " : "";
  const verb = disabled ? "Enable" : "Disable";
  return (
    <Section title="Manage">
      <Rows>
        {!self && !disabled && !user.sample && <LinkRow user={user} />}
        {!self && (user.totp || user.passkeys > 0) && (
          <Row title="Second factors" note="For a lost phone or security key.">
            <ConfirmButton
              label="Clear factors"
              variant="outlined"
              question={`Clear the second factors of ${username}?`}
              action={clearFactors}
            >
              Their authenticator app, recovery codes, passkeys and API keys stop working, and their
              sessions end. Make sure that it is they who ask.
            </ConfirmButton>
          </Row>
        )}
        <Row
          title="Access"
          note={disabled ? "Sign-in is blocked." : "Block sign-in, and keep the account."}
        >
          <ConfirmButton
            label={verb}
            variant="outlined"
            question={`${verb} ${username}?`}
            action={toggle}
          >
            {disabled
              ? "They can sign in again."
              : `${warning}The account is signed out everywhere, loses its API keys, and cannot sign in until it is enabled.`}
          </ConfirmButton>
        </Row>
        <Row title="Account" note="Remove it for good.">
          <ConfirmButton
            label="Delete"
            variant="outlined"
            color="error"
            question={`Delete ${username}?`}
            action={remove}
          >
            {`${warning}Deleting cannot be undone. The account's sessions end, and its events stay in the audit trail.`}
          </ConfirmButton>
        </Row>
      </Rows>
    </Section>
  );
}

function LinkRow({ user }: { user: User }) {
  const [open, setOpen] = useState(false);
  const refresh = useRefresh();
  const close = () => {
    setOpen(false);
    refresh();
  };
  return (
    <Row
      title={user.invited ? "Invitation" : "Password"}
      note="A new link replaces any earlier one."
    >
      <Button size="small" variant="outlined" onClick={() => setOpen(true)}>
        {user.invited ? "Invitation link" : "Reset link"}
      </Button>
      {open && <LinkModal user={user} onClose={close} />}
    </Row>
  );
}
