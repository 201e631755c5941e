import { Box } from "@mui/material";
import { Row, Rows } from "../display/Rows.tsx";
import { Section } from "../display/Section.tsx";
import { Note } from "../display/text.tsx";
import { type RecordedEvent, useSessionHistory } from "../session/index.ts";

const causes = {
  here: "You signed in here",
  tab: "Another tab signed in",
  timer: "The old one was about to expire",
  request: "The page needed one, and traded the cookie for it",
  retry: "After a failed attempt",
  wake: "The tab woke up, or came back online",
  manual: "You asked for it",
};

const signOutReasons = {
  here: "In this tab",
  tab: "In another tab",
  ended: "The server ended the session",
  none: "The browser had no session",
};

function describe(event: RecordedEvent): [title: string, note?: string] {
  switch (event.type) {
    case "signed-in":
      return ["First token", causes[event.cause]];
    case "user-changed":
      return ["Token for another user", causes[event.cause]];
    case "renewed":
      return ["Token renewed", causes[event.cause]];
    case "signed-out":
      return ["Signed out", signOutReasons[event.reason]];
    case "token-forgotten":
      return ["Token forgotten", "The session goes on"];
    case "reconnecting":
      return [
        "Renewal failed",
        `Attempt ${event.attempt}; the next is in ${Math.ceil(event.retryInMs / 1000)} s`,
      ];
    case "recovered":
      return ["Reconnected"];
    case "message-sent":
      return ["Told the other tabs", event.message];
    case "message-received":
      return ["Heard from another tab", event.message];
  }
}

export const Timeline = () => (
  <Section title="Timeline" intro="This tab's renewals and messages since it loaded, newest first.">
    <Box
      role="log"
      aria-label="Timeline entries"
      aria-live="off"
      tabIndex={0}
      sx={{ maxHeight: 320, overflowY: "auto" }}
    >
      <Rows>
        {useSessionHistory().map((event) => {
          const [title, note] = describe(event);
          return (
            <Row key={event.id} title={title} note={note}>
              <Note>{event.at.toLocaleTimeString()}</Note>
            </Row>
          );
        })}
      </Rows>
    </Box>
  </Section>
);
