import type { Session } from "../api/records.ts";
import { Tag } from "../display/Tag.tsx";

export const deviceName = ({ browser, system }: Session) =>
  system === "Unknown system" ? browser : `${browser} on ${system}`;

/** How the session was started, from its `amr` values (RFC 8176). */
export function signInMethod({ amr }: Session) {
  if (amr.includes("hwk")) return "passkey";
  return amr.includes("otp") ? "password and code" : "password";
}

export const Device = ({ session }: { session: Session }) => (
  <>
    <span title={session.userAgent}>{deviceName(session)}</span>{" "}
    {session.current && <Tag tone="primary">This device</Tag>}
  </>
);
