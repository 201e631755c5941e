import { Alert, Button, Stack } from "@mui/material";
import type { ImportReport } from "../../api/records.ts";
import { Row, Rows } from "../../display/Rows.tsx";
import { Section } from "../../display/Section.tsx";
import { Tag } from "../../display/Tag.tsx";
import { count, Note } from "../../display/text.tsx";
import { RoleTag } from "../badges.tsx";

const andMore = (shown: number, total: number) =>
  total > shown && <Note>And {(total - shown).toLocaleString("en")} more.</Note>;

export function Report({ report, onImport }: { report: ImportReport; onImport: () => void }) {
  const { errors, errorCount, created, skipped, existing, preview, unknownColumns } = report;
  const notes = [...report.notes];
  if (unknownColumns.length) notes.push(`Ignored columns: ${unknownColumns.join(", ")}`);
  const importButton = (
    <Button variant="contained" onClick={onImport}>
      Import {count(created, "user")}
    </Button>
  );
  return (
    <Section title="Preview" action={errorCount === 0 && created > 0 && importButton}>
      <Stack spacing={1.5}>
        {errorCount > 0 ? (
          <Alert severity="error">
            The file has {count(errorCount, "error")}, so nothing is imported. Correct it, then
            choose it again.
          </Alert>
        ) : (
          <Alert severity={created ? "success" : "info"}>
            {count(report.rows, "row")}: {created.toLocaleString("en")} to create,{" "}
            {skipped.toLocaleString("en")} to skip.
          </Alert>
        )}
        {notes.map((note) => (
          <Alert key={note} severity="info" role="note">
            {note}
          </Alert>
        ))}
        <Rows>
          {errors.map(({ line, column, message }) => (
            <Row
              key={`${line} ${column} ${message}`}
              title={[line > 0 && `Line ${line}`, column].filter(Boolean).join(", ") || "The file"}
              note={message}
            />
          ))}
          {errorCount === 0 &&
            preview.map((user) => (
              <Row
                key={user.line}
                title={user.username}
                note={[user.name, user.email].filter(Boolean).join(" · ")}
              >
                {user.disabled && <Tag tone="error">Disabled</Tag>}
                <RoleTag role={user.role} />
              </Row>
            ))}
        </Rows>
        {errorCount > 0 ? andMore(errors.length, errorCount) : andMore(preview.length, created)}
        {skipped > 0 && (
          <details>
            <summary>Skipped, as they exist already: {skipped.toLocaleString("en")}</summary>
            <Note>
              {existing.map(({ line, username }) => `${username} (line ${line})`).join(", ")}
            </Note>
            {andMore(existing.length, skipped)}
          </details>
        )}
      </Stack>
    </Section>
  );
}
