import { Box, Card } from "@mui/material";
import { ListBase } from "react-admin";
import type { AuditEvent } from "../api/records.ts";
import { ExactTime } from "../display/Time.tsx";
import { Page } from "../layout/Page.tsx";
import { DateFilter, FilterGrid, SelectFilter } from "../lists/filters.tsx";
import { failInPlace, ListBody } from "../lists/ListBody.tsx";
import { type Column, RecordTable } from "../lists/RecordTable.tsx";
import { UserFilter } from "../lists/UserFilter.tsx";
import { Details, Kind, origin, Person, Summary } from "./eventParts.tsx";
import { kinds } from "./kinds.ts";

const columns: Column<AuditEvent>[] = [
  {
    label: "Event",
    sortBy: "kind",
    render: (event) => (
      <>
        <Kind event={event} />
        <Box sx={{ pl: 2, maxWidth: 380 }}>
          <Box sx={{ display: { lg: "none" } }}>
            <Summary event={event} />
          </Box>
          <Details event={event} />
        </Box>
      </>
    ),
  },
  {
    label: "About",
    from: "lg",
    render: (event) => <Person id={event.targetId} name={event.targetName} />,
  },
  {
    label: "By",
    from: "lg",
    render: (event) => <Person id={event.actorId} name={event.actorName} />,
  },
  { label: "From", from: "lg", tight: true, render: origin },
  {
    label: "When",
    sortBy: "createdAt",
    tight: true,
    render: (event) => (
      <Box
        sx={{
          whiteSpace: { xs: "normal", sm: "nowrap" },
          minWidth: 92,
          fontVariantNumeric: "tabular-nums",
        }}
      >
        <ExactTime value={event.createdAt} />
      </Box>
    ),
  },
];

export const EventList = () => (
  <ListBase perPage={25} sort={{ field: "createdAt", order: "DESC" }} queryOptions={failInPlace}>
    <Page title="Events" intro="The audit trail: who did what, to whom, when and from where.">
      <Card>
        <Box sx={{ p: 2, pb: 1 }}>
          <FilterGrid>
            <UserFilter />
            <SelectFilter
              name="kind"
              label="Kind"
              choices={Object.entries(kinds).map(([kind, { label }]) => [kind, label])}
            />
            <DateFilter end="gte" label="From" />
            <DateFilter end="lte" label="Until" />
          </FilterGrid>
        </Box>
        <ListBody empty="Nothing has happened yet.">
          <RecordTable label="Events" columns={columns} />
        </ListBody>
      </Card>
    </Page>
  </ListBase>
);
