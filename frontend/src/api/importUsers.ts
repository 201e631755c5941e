import { PosternError } from "../session/index.ts";
import { send } from "./http.ts";
import type { ImportProgress, ImportReport } from "./records.ts";

type Options = {
  dryRun: boolean;
  encoding: string;
  onProgress: (progress: ImportProgress) => void;
};

type Line = {
  progress?: ImportProgress;
  report?: ImportReport;
  error?: { status: number; code: string; message: string; report?: ImportReport };
};

/** Sends a CSV file and follows the server's progress. A file with errors gives its report too. */
export async function importUsers(file: File, { dryRun, encoding, onProgress }: Options) {
  const query = new URLSearchParams({ dryRun: String(dryRun), ...(encoding && { encoding }) });
  const response = await send(`/api/users/import?${query}`, {
    method: "POST",
    headers: { "Content-Type": "text/csv", Accept: "application/x-ndjson" },
    body: file,
  });
  for await (const text of linesOf(response)) {
    const { progress, error, report = error?.report }: Line = JSON.parse(text);
    if (report) return report;
    if (error) throw new PosternError(error.status, error.code, error.message);
    if (progress) onProgress(progress);
  }
  throw new Error("The connection ended early. Check the file again to see what was imported.");
}

async function* linesOf(response: Response) {
  if (!response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop() ?? "";
    yield* lines.filter(Boolean);
  }
}
