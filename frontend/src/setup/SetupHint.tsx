import { Alert } from "@mui/material";

export const SetupHint = () => (
  <Alert severity="info" role="note">
    Postern has no admin yet. To create one, open the setup link that it printed when it started.
  </Alert>
);
