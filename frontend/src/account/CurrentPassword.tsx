import { useInfo } from "../api/useInfo.ts";
import { PasswordField } from "../forms/fields.tsx";
import { useClaims } from "../session/index.ts";

export function CurrentPassword({ autoFocus }: { autoFocus?: boolean }) {
  const username = useClaims()?.username ?? "";
  // Whoever came in with one click has never seen their password.
  const demo = useInfo()?.demoAccounts.find((account) => account.username === username);
  return (
    <>
      {/* Tells a password manager whose password to offer. */}
      <input hidden readOnly autoComplete="username" value={username} />
      <PasswordField
        name="currentPassword"
        label="Current password"
        autoComplete="current-password"
        autoFocus={autoFocus}
        helperText={demo && `This demo account began with: ${demo.password}`}
      />
    </>
  );
}
