import { Box } from "@mui/material";
import type { AuditEvent } from "../api/records.ts";
import { Note } from "../display/text.tsx";
import { UserLink } from "../users/UserLink.tsx";
import { kinds } from "./kinds.ts";

type Props = { event: AuditEvent };

export function Kind({ event }: Props) {
  const { label = event.kind, tone } = kinds[event.kind] ?? {};
  return (
    <Box component="span" sx={{ fontWeight: 600 }}>
      <Box
        component="span"
        sx={{
          display: "inline-block",
          width: 8,
          height: 8,
          mr: 1,
          borderRadius: "50%",
          bgcolor: tone ? `${tone}.main` : "text.disabled",
        }}
      />
      {label}
    </Box>
  );
}

export function Details({ event }: Props) {
  // Where a user begins or ends, one side of every change is empty, and one line is enough.
  const whole = ["setup", "user_created", "user_deleted"].includes(event.kind);
  const values = event.changes.map(({ field, from, to }) =>
    from || to ? `${field}: ${from || to}` : field,
  );
  return (
    <>
      {event.detail && <Note>{event.detail}</Note>}
      {whole ? (
        <Note>{values.join(" · ")}</Note>
      ) : (
        event.changes.map((change) => <Change key={change.field} {...change} />)
      )}
    </>
  );
}

function Change({ field, from, to }: AuditEvent["changes"][number]) {
  if (!from && !to) return <Note>{field} changed</Note>;
  return (
    <Note>
      {field}: <bdi>{from || "none"}</bdi> → <bdi>{to || "none"}</bdi>
    </Note>
  );
}

export const Person = ({ id, name }: { id: number | null; name: string }) =>
  id === null ? <bdi>{name || "–"}</bdi> : <UserLink id={id}>{name}</UserLink>;

/** Where the event came from: an address, or something on the server itself. */
export const origin = ({ source, address }: AuditEvent) =>
  ({ web: address, api_key: `API key, ${address}`, cli: "Command line", system: "Postern" })[
    source
  ];

/** Who, to whom and from where, in one line. */
export function Summary({ event }: Props) {
  const { actorName, targetName } = event;
  const people =
    actorName && targetName && actorName !== targetName
      ? `${targetName}, by ${actorName}`
      : targetName || actorName;
  return <Note>{[people, origin(event)].filter(Boolean).join(" · ")}</Note>;
}
