import { Alert, Button, Stack } from "@mui/material";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { useRequireAccess } from "react-admin";
import { Link } from "react-router-dom";
import { dataProvider } from "../../api/dataProvider.ts";
import type { ImportProgress } from "../../api/records.ts";
import { Failure, Loading } from "../../display/states.tsx";
import { count } from "../../display/text.tsx";
import { Page } from "../../layout/Page.tsx";
import { FilePicker, type Source } from "./FilePicker.tsx";
import { Progress } from "./Progress.tsx";
import { Report } from "./Report.tsx";

export function ImportPage() {
  const access = useRequireAccess({ resource: "users", action: "create" });
  const [progress, setProgress] = useState<ImportProgress>();
  const {
    mutate,
    variables,
    data: report,
    error,
    isPending,
  } = useMutation({
    mutationFn: ({ file, ...options }: Source & { dryRun: boolean }) =>
      dataProvider.importUsers(file, { ...options, onProgress: setProgress }),
    onMutate: () => setProgress(undefined),
  });
  if (access.isPending) return <Loading />;
  const check = (source: Source) => mutate({ ...source, dryRun: true });
  const done = report && !report.dryRun && report.errorCount === 0;
  return (
    <Page
      title="Import users"
      intro="From a CSV file. You see a preview first; then all of it is imported, or none."
      back={{ to: "/users", label: "All users" }}
    >
      <Stack spacing={2.5} sx={{ maxWidth: 860 }}>
        <FilePicker source={variables} disabled={isPending} onChange={check} />
        {isPending && <Progress progress={progress} />}
        {error && <Failure error={error} retry={() => check(variables)} />}
        {done && (
          <Alert
            severity="success"
            action={
              <Button component={Link} to="/users" color="inherit" size="small">
                See the users
              </Button>
            }
          >
            Imported {count(report.created, "user")}.
            {report.skipped > 0 && ` Skipped ${count(report.skipped, "existing user")}.`}
          </Alert>
        )}
        {report && !done && (
          <Report report={report} onImport={() => mutate({ ...variables, dryRun: false })} />
        )}
      </Stack>
    </Page>
  );
}
