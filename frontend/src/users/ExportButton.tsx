import Download from "@mui/icons-material/FileDownloadOutlined";
import { Button } from "@mui/material";
import { useMutation } from "@tanstack/react-query";
import { useListContext, useNotify } from "react-admin";
import { dataProvider } from "../api/dataProvider.ts";
import { explain } from "../api/refusal.ts";
import { saveFile } from "../display/saveFile.ts";

/** Saves every user that the list's filter matches, in the list's order. */
export function ExportButton() {
  const { filterValues, sort } = useListContext();
  const notify = useNotify();
  const { mutate, isPending } = useMutation({
    mutationFn: () => dataProvider.exportUsers(filterValues, sort),
    onSuccess: (csv) => saveFile("users.csv", csv),
    onError: (error) => notify(explain(error), { type: "error" }),
  });
  return (
    <Button
      variant="outlined"
      startIcon={<Download />}
      aria-disabled={isPending}
      onClick={() => isPending || mutate()}
    >
      {isPending ? "Exporting…" : "Export"}
    </Button>
  );
}
