import { Card } from "@mui/material";
import { refusalOf } from "../api/refusal.ts";
import { Empty, Failure, Loading } from "../display/states.tsx";
import { Page } from "../layout/Page.tsx";

/** A user's page while the record is on its way, or when it cannot be had. */
export function UnloadedUser({ error, retry }: { error: unknown; retry: () => unknown }) {
  if (!error) return <Loading />;
  const gone = refusalOf(error).status === 404;
  return (
    <Page title={gone ? "No such user" : "User"} back={{ to: "/users", label: "All users" }}>
      {gone ? (
        <Card>
          <Empty>This user was deleted, or never existed.</Empty>
        </Card>
      ) : (
        <Failure error={error} retry={retry} />
      )}
    </Page>
  );
}
