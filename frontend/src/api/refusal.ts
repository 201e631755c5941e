import { PosternError } from "../session/index.ts";

/** What the server said, whatever was thrown. Anything but a refusal has no status or code. */
export function refusalOf(error: unknown) {
  const { status, code, retryAfter, body } =
    error instanceof PosternError ? error : ({} as Partial<PosternError>);
  return { status, code, retryAfter, body, errors: body?.errors ?? {} };
}

/** A failure in words for the person who met it. */
export function explain(error: unknown) {
  // This is how a broken download or upload is reported, in words that differ by browser.
  if (error instanceof TypeError) return "The transfer failed. The server may be out of reach.";
  return error instanceof Error ? error.message : "Something went wrong.";
}
