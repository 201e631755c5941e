import { expect, loginForm, signIn, signOut, test } from "../support/index.ts";
import { audit } from "./audit.ts";
import { button, link, section } from "./screen.ts";

test("the inspector shows the running client's token, history and storage", async ({
  page,
  context,
  postern,
}) => {
  await postern.addUser("member");
  await signIn(page, `${postern.url}/#/inspector`, "member");
  const claims = section(page, "Claims");
  const latest = page.getByRole("log").getByRole("listitem").first();
  await expect(page.getByRole("timer")).toHaveText(/^4:\d\d$/);
  await expect(page.getByText("No token stored")).toBeVisible();

  const renewal = page.waitForResponse("**/refresh-token");
  await button(page, "Renew now").click();
  const { token } = await (await renewal).json();
  await expect(claims).toContainText(JSON.parse(Buffer.from(token.split(".")[1], "base64url")).jti);
  await expect(latest).toContainText("Token renewed");
  await audit(page);

  // The verdict is a real search: it finds a token that is put there.
  await page.evaluate((value) => sessionStorage.setItem("planted", value), token);
  await expect(page.getByText("A token is stored")).toBeVisible();
  await page.evaluate(() => sessionStorage.clear());

  await button(page, "Forget the token").click();
  await expect(claims).toContainText("No token");
  await expect(latest).toContainText("Token forgotten");
  await button(page, "Reload").click();
  await expect(claims).toContainText('"member"');

  const opened = context.waitForEvent("page");
  await link(page, "Open a second tab").click();
  await signOut(await opened);
  await expect(loginForm(page)).toBeVisible();
});
