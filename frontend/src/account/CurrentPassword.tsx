import { PasswordField } from "../forms/fields.tsx";
import { useClaims } from "../session/index.ts";

export const CurrentPassword = ({ autoFocus }: { autoFocus?: boolean }) => (
  <>
    {/* Tells a password manager whose password to offer. */}
    <input hidden readOnly autoComplete="username" value={useClaims()?.username ?? ""} />
    <PasswordField
      name="currentPassword"
      label="Current password"
      autoComplete="current-password"
      autoFocus={autoFocus}
    />
  </>
);
