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

export const Details = ({ event }: Props) => (
  <>
    {event.detail && <Note>{event.detail}</Note>}
    {event.changes.map(({ field, from, to }) => (
      <Note key={field}>
        {from || to ? (
          <>
            {field}: <bdi>{from || "none"}</bdi> → <bdi>{to || "none"}</bdi>
          </>
        ) : (
          `${field} changed`
        )}
      </Note>
    ))}
  </>
);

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
