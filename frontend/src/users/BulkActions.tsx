import { Box, Button, Paper } from "@mui/material";
import { useListContext } from "react-admin";
import { dataProvider } from "../api/dataProvider.ts";
import { Row, Rows } from "../display/Rows.tsx";
import { count } from "../display/text.tsx";
import { ConfirmButton } from "../forms/ConfirmButton.tsx";
import { ResultModal } from "../forms/Modal.tsx";
import { RoleField } from "./RoleField.tsx";
import { useBulkAction } from "./useBulkAction.ts";

const update = (data: object) => (id: number) =>
  dataProvider.update("users", { id, data, previousData: { id } });
const remove = (id: number) => dataProvider.delete("users", { id });

export function BulkActions() {
  const { selectedIds = [], onUnselectItems } = useListContext();
  const { run, outcome, dismiss } = useBulkAction();
  const users = count(selectedIds.length, "user");
  return (
    <>
      {selectedIds.length > 0 && (
        <Paper
          component="section"
          aria-label="Selected users"
          elevation={6}
          sx={{
            position: "sticky",
            bottom: 16,
            zIndex: 2,
            display: "flex",
            flexWrap: "wrap",
            alignItems: "center",
            gap: 0.5,
            px: 2,
            py: 1,
            borderRadius: 1.5,
            border: 1,
            borderColor: "primary.main",
          }}
        >
          <Box sx={{ flex: 1, minWidth: { xs: "100%", sm: 0 }, fontWeight: 600 }}>
            {users} selected{" "}
            <Button size="small" onClick={() => onUnselectItems()}>
              Clear
            </Button>
          </Box>
          <ConfirmButton
            label="Change role"
            question={`Change the role of ${users}?`}
            action={(values) => run("Changed", update({ role: values("role") }))}
          >
            <RoleField />
          </ConfirmButton>
          <ConfirmButton
            label="Enable"
            question={`Enable ${users}?`}
            action={() => run("Enabled", update({ disabled: false }))}
          >
            They can sign in again.
          </ConfirmButton>
          <ConfirmButton
            label="Disable"
            question={`Disable ${users}?`}
            action={() => run("Disabled", update({ disabled: true }))}
          >
            Their sessions end, their API keys are revoked, and they cannot sign in until they are
            enabled.
          </ConfirmButton>
          <ConfirmButton
            label="Delete"
            color="error"
            question={`Delete ${users}?`}
            action={() => run("Deleted", remove)}
          >
            This cannot be undone. Their sessions end, and their events stay in the audit trail.
          </ConfirmButton>
        </Paper>
      )}
      {outcome && (
        <ResultModal title={outcome.summary} onClose={dismiss}>
          <div>These were left as they were, and are still selected.</div>
          <Rows>
            {outcome.refused.map(({ id, username, reason }) => (
              <Row key={id} title={username} note={reason} />
            ))}
          </Rows>
        </ResultModal>
      )}
    </>
  );
}
