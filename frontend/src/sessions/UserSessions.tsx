import { Box } from "@mui/material";
import { ListBase, useListContext } from "react-admin";
import { dataProvider } from "../api/dataProvider.ts";
import type { Session } from "../api/records.ts";
import { Row, Rows } from "../display/Rows.tsx";
import { Section } from "../display/Section.tsx";
import { Time } from "../display/Time.tsx";
import { count } from "../display/text.tsx";
import { ConfirmButton } from "../forms/ConfirmButton.tsx";
import { failInPlace, ListBody } from "../lists/ListBody.tsx";
import { client, useClaims } from "../session/index.ts";
import { Device, signInMethod } from "./device.tsx";
import { EndSessionButton } from "./EndSessionButton.tsx";
import { useMayEndSessions } from "./useMayEndSessions.ts";

/** One person's devices, for their page and for "My account". */
export const UserSessions = ({ title, userId }: { title: string; userId: number }) => (
  <ListBase
    key={userId}
    resource="sessions"
    filter={{ userId }}
    sort={{ field: "createdAt", order: "DESC" }}
    perPage={10}
    queryOptions={failInPlace}
    disableSyncWithLocation
    storeKey={false}
  >
    <Section title={title} action={<EndAllButton userId={userId} />} flush>
      <ListBody empty="Not signed in anywhere.">
        <SessionRows />
      </ListBody>
    </Section>
  </ListBase>
);

const SessionRows = () => (
  <Box sx={{ px: 2.5, pb: 1.5 }}>
    <Rows>
      {useListContext<Session>().data?.map((session) => (
        <Row
          key={session.id}
          title={<Device session={session} />}
          note={
            <>
              From {session.address}, by {signInMethod(session)}
              <br />
              Started <Time value={session.createdAt} /> · last used{" "}
              <Time value={session.lastUsedAt} /> · expires <Time value={session.expiresAt} />
            </>
          }
        >
          <EndSessionButton session={session} />
        </Row>
      ))}
    </Rows>
  </Box>
);

function EndAllButton({ userId }: { userId: number }) {
  const { total } = useListContext();
  const own = userId === Number(useClaims()?.sub);
  if (!useMayEndSessions(userId) || !total) return null;
  const endAll = async () => {
    const { ended } = await dataProvider.endSessions(userId);
    if (own) await client.signOut();
    return `Ended ${count(ended, "session")}.`;
  };
  return (
    <ConfirmButton
      label="End all sessions"
      variant="outlined"
      color="error"
      question="End all sessions?"
      action={endAll}
    >
      {own
        ? "You are signed out on every device, this one too."
        : "They are signed out on every device at once."}
    </ConfirmButton>
  );
}
