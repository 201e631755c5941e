import { Box, Card } from "@mui/material";
import { ListBase, useCanAccess } from "react-admin";
import { Page } from "../layout/Page.tsx";
import { failInPlace, ListBody } from "../lists/ListBody.tsx";
import { UserFilter } from "../lists/UserFilter.tsx";
import { SessionTable } from "./SessionTable.tsx";

export function SessionList() {
  const everyone = useCanAccess({ resource: "users", action: "list" }).canAccess === true;
  return (
    <ListBase perPage={25} sort={{ field: "createdAt", order: "DESC" }} queryOptions={failInPlace}>
      <Page title="Sessions" intro="One row for each device that is signed in.">
        <Card>
          {everyone && (
            <Box sx={{ p: 2, pb: 1, maxWidth: 340 }}>
              <UserFilter />
            </Box>
          )}
          <ListBody empty="Nobody is signed in.">
            <SessionTable withUser={everyone} />
          </ListBody>
        </Card>
      </Page>
    </ListBase>
  );
}
