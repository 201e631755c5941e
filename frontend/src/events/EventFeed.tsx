import { Box } from "@mui/material";
import type { AuditEvent } from "../api/records.ts";
import { Row, Rows } from "../display/Rows.tsx";
import { Empty } from "../display/states.tsx";
import { Time } from "../display/Time.tsx";
import { Note } from "../display/text.tsx";
import { Details, Kind, Summary } from "./eventParts.tsx";

export function EventFeed({ events, empty }: { events: AuditEvent[]; empty: string }) {
  if (events.length === 0) return <Empty>{empty}</Empty>;
  return (
    <Rows>
      {events.map((event) => (
        <Row
          key={event.id}
          title={<Kind event={event} />}
          note={
            <Box sx={{ pl: 2 }}>
              <Summary event={event} />
              <Details event={event} />
            </Box>
          }
        >
          <Note>
            <Time value={event.createdAt} />
          </Note>
        </Row>
      ))}
    </Rows>
  );
}
