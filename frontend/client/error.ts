/** A refusal from the server, or (with status 0) a failure to reach it. */
export class PosternError extends Error {
  override name = "PosternError";
  readonly status: number;
  /** The server's code, or "unreachable", "bad_reply" or "session_changed". */
  readonly code: string;
  /** The JSON reply. react-admin forms show `body.errors` under their fields. */
  readonly body: Record<string, unknown> & { errors?: Record<string, string> };
  /** Seconds to wait, from the Retry-After header. */
  readonly retryAfter: number | undefined;

  constructor(status: number, code: string, message: string, body = {}, retryAfter?: number) {
    super(message);
    this.status = status;
    this.code = code;
    this.body = body;
    this.retryAfter = retryAfter;
  }
}

export const unreachable = () =>
  new PosternError(0, "unreachable", "The server cannot be reached.");

export const sessionChanged = () =>
  new PosternError(401, "session_changed", "The session ended before this could be done.");

export function refusal({ status, headers }: Response, json: unknown) {
  const body: Record<string, unknown> = json && typeof json === "object" ? { ...json } : {};
  return new PosternError(
    status,
    typeof body.code === "string" ? body.code : "bad_reply",
    typeof body.message === "string" ? body.message : `Unexpected reply (HTTP ${status}).`,
    body,
    Number(headers.get("Retry-After")) || undefined,
  );
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
