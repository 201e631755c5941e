import { Card, LinearProgress, Typography } from "@mui/material";
import type { ImportProgress } from "../../api/records.ts";
import { count } from "../../display/text.tsx";

function describe({ phase, done, total }: ImportProgress) {
  const rows = total
    ? `${done.toLocaleString("en")} of ${count(total, "row")}`
    : count(done, "row");
  return `${phase === "checking" ? "Checked" : "Imported"} ${rows}…`;
}

export const Progress = ({ progress }: { progress?: ImportProgress }) => (
  <Card sx={{ p: 2.5 }}>
    <Typography variant="body2" sx={{ mb: 1, fontVariantNumeric: "tabular-nums" }}>
      {progress ? describe(progress) : "Sending the file…"}
    </Typography>
    <LinearProgress
      aria-label="Import progress"
      {...(progress?.total
        ? { variant: "determinate", value: (100 * progress.done) / progress.total }
        : {})}
      sx={{ height: 6, borderRadius: 1 }}
    />
  </Card>
);
