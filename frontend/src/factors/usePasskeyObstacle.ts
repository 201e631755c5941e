import { browserSupportsWebAuthn } from "@simplewebauthn/browser";
import { useInfo } from "../api/useInfo.ts";

/** Why passkeys cannot work on this page; null if they can, undefined until that is known. */
export function usePasskeyObstacle() {
  const info = useInfo();
  if (!info) return undefined;
  const { origin, protocol, hostname } = new URL(info.publicUrl);
  if (/^\[|^[\d.]+$/.test(hostname)) {
    return "Passkeys need a host name, and this server's --public-url is an IP address.";
  }
  if (protocol !== "https:" && hostname !== "localhost") {
    return "Passkeys need HTTPS, and this server's --public-url is plain HTTP.";
  }
  if (location.origin !== origin)
    return `Passkeys work only at ${origin}, this server's public address.`;
  return browserSupportsWebAuthn() ? null : "This browser does not support passkeys.";
}
