import type { Page } from "@playwright/test";

/**
 * Plugs Chromium's virtual authenticator into the page. It picks a passkey from an autofill list
 * by itself, so a test of anything else runs as in a browser that offers no such list.
 */
export async function plugInAuthenticator(page: Page, { autofill = false } = {}) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("WebAuthn.enable");
  await devtools.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  if (autofill) return;
  await page.addInitScript(() => {
    if (window.PublicKeyCredential)
      PublicKeyCredential.isConditionalMediationAvailable = async () => false;
  });
}
