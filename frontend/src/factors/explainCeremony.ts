const reasons: Record<string, string> = {
  // Browsers give one error for all of these, so that a page cannot probe for passkeys.
  NotAllowedError: "No passkey was used: the request was cancelled, timed out, or found none.",
  InvalidStateError: "This device already holds a passkey for your account.",
  ConstraintError: "This device cannot make a passkey. It needs a screen lock or a PIN.",
};

/** Throws a browser's WebAuthn error again, in plain words. */
export function explainCeremony(error: Error): never {
  throw new Error(reasons[error.name] ?? `The passkey failed: ${error.message}`, { cause: error });
}
