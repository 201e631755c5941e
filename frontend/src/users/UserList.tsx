import Add from "@mui/icons-material/Add";
import Upload from "@mui/icons-material/FileUploadOutlined";
import { Button, Card } from "@mui/material";
import { ListBase } from "react-admin";
import { Link } from "react-router-dom";
import { Page } from "../layout/Page.tsx";
import { failInPlace, ListBody } from "../lists/ListBody.tsx";
import { RecordTable } from "../lists/RecordTable.tsx";
import { BulkActions } from "./BulkActions.tsx";
import { selectColumn, userColumns } from "./columns.tsx";
import { ExportButton } from "./ExportButton.tsx";
import { SampleNotice } from "./SampleNotice.tsx";
import { UserFilters } from "./UserFilters.tsx";
import { userPath } from "./UserLink.tsx";
import { useIsAdmin } from "./useIsAdmin.ts";

export function UserList() {
  const admin = useIsAdmin();
  const actions = (
    <>
      <ExportButton />
      {admin && (
        <>
          <Button component={Link} to="/users/import" variant="outlined" startIcon={<Upload />}>
            Import
          </Button>
          <Button component={Link} to="/users/create" variant="contained" startIcon={<Add />}>
            New user
          </Button>
        </>
      )}
    </>
  );
  return (
    <ListBase perPage={25} sort={{ field: "createdAt", order: "DESC" }} queryOptions={failInPlace}>
      <Page title="Users" intro="Everyone in the directory." actions={actions}>
        {admin && <SampleNotice />}
        <Card>
          <UserFilters />
          <ListBody empty="There are no users yet.">
            <RecordTable
              label="Users"
              rowPath={(user) => userPath(user.id)}
              columns={admin ? [selectColumn, ...userColumns] : userColumns}
            />
          </ListBody>
        </Card>
        {admin && <BulkActions />}
      </Page>
    </ListBase>
  );
}
