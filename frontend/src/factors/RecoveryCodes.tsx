import Download from "@mui/icons-material/FileDownloadOutlined";
import { Button, Stack } from "@mui/material";
import { Copyable } from "../display/Copyable.tsx";
import { saveFile } from "../display/saveFile.ts";

export function RecoveryCodes({ codes }: { codes: string[] }) {
  const text = codes.join("\n");
  const download = () =>
    saveFile("postern-recovery-codes.txt", new Blob([`${text}\n`], { type: "text/plain" }));
  return (
    <Stack spacing={2}>
      <div>
        If you lose your phone, each of these stands in for the app once. Keep them somewhere safe:
        they are not shown again.
      </div>
      <Copyable label="Recovery codes" value={text}>
        <Button size="small" variant="outlined" startIcon={<Download />} onClick={download}>
          Download
        </Button>
      </Copyable>
    </Stack>
  );
}
