import { Alert } from "@mui/material";
import { useGetList } from "react-admin";
import { dataProvider } from "../api/dataProvider.ts";
import { useInfo } from "../api/useInfo.ts";
import { count } from "../display/text.tsx";
import { ConfirmButton } from "../forms/ConfirmButton.tsx";

/** Offers to remove the sample users that setup added. A demo has its own banner. */
export function SampleNotice() {
  const { total } = useGetList(
    "users",
    {
      filter: { sample: true },
      pagination: { page: 1, perPage: 1 },
      sort: { field: "id", order: "ASC" },
    },
    { enabled: useInfo()?.demo === false },
  );
  if (!total) return null;
  const remove = async () =>
    `Removed ${count((await dataProvider.removeSampleUsers()).deleted, "sample user")}.`;
  return (
    <Alert
      severity="info"
      role="note"
      action={
        <ConfirmButton
          label="Remove them"
          submit="Remove"
          color="inherit"
          question={`Remove ${count(total, "sample user")}?`}
          action={remove}
        >
          Only the sample users go. Everyone you added stays.
        </ConfirmButton>
      }
    >
      The list holds {count(total, "sample user")}, who cannot sign in.
    </Alert>
  );
}
