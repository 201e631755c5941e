import UploadFile from "@mui/icons-material/UploadFileOutlined";
import { Box, Stack, TextField } from "@mui/material";
import { Section } from "../../display/Section.tsx";
import { Note } from "../../display/text.tsx";
import { tint } from "../../theme/palette.ts";

export type Source = { file: File; encoding: string };

const encodings = {
  "": "Detect",
  "utf-8": "UTF-8",
  "windows-1252": "Western European (Windows-1252)",
  "windows-1250": "Central European (Windows-1250)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  macintosh: "Mac Roman",
  shift_jis: "Japanese (Shift JIS)",
  gb18030: "Simplified Chinese (GB 18030)",
  big5: "Traditional Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
};

type Props = { source?: Source; disabled: boolean; onChange: (source: Source) => void };

export function FilePicker({ source, disabled, onChange }: Props) {
  const pick = (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (file) onChange({ file, encoding: "" });
    // Otherwise choosing the same file again, once it is corrected, would do nothing.
    input.value = "";
  };
  return (
    <Section
      title="File"
      intro="Columns: username, email, name, role, disabled, and password or password_hash (bcrypt). A username or an email is enough."
    >
      <Stack spacing={2}>
        <Box sx={dropZone}>
          {/* The input covers the box, so the browser itself takes a dropped file. */}
          <input
            type="file"
            aria-label="CSV file"
            accept=".csv,.tsv,.txt,text/csv"
            disabled={disabled}
            onChange={({ target }) => pick(target)}
          />
          <UploadFile color="primary" />
          <Box sx={{ fontWeight: 600, overflowWrap: "anywhere" }}>
            {source?.file.name ?? "Choose a file, or drop it here"}
          </Box>
          <Note>{source ? "Choose or drop another to replace it." : "Up to 256 MiB."}</Note>
        </Box>
        {source && (
          <TextField
            select
            label="Text encoding"
            helperText="Change it if names look wrong in the preview."
            disabled={disabled}
            value={source.encoding}
            onChange={({ target }) => onChange({ file: source.file, encoding: target.value })}
            slotProps={{ select: { native: true } }}
            sx={{ maxWidth: 340 }}
          >
            {Object.entries(encodings).map(([name, label]) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
          </TextField>
        )}
      </Stack>
    </Section>
  );
}

const dropZone = {
  position: "relative",
  p: 3,
  textAlign: "center",
  border: "1.5px dashed",
  borderColor: "primary.main",
  borderRadius: 1.5,
  bgcolor: tint("primary", 0.04),
  "&:hover": { bgcolor: tint("primary", 0.08) },
  "&:has(:focus-visible)": { outline: "2px solid var(--focus-ring)", outlineOffset: 2 },
  "& input": { position: "absolute", inset: 0, width: 1, height: 1, opacity: 0, cursor: "pointer" },
};
