import { expect, identity, recordReplies, signIn, test } from "../support/index.ts";

test("a write that gets 401 is retried after one refresh, and applied once", async ({
  page,
  postern,
}) => {
  await postern.addUser("ada", "admin");
  await signIn(page, `${postern.url}/#/users/create`, "ada");
  await page.locator("input[name=username]").fill("bo");
  await expect(identity(page)).toContainText("ada");

  // Revoking the signing key spoils the page's token and leaves its session alive.
  const before = await postern.apiAs("ada");
  await postern.command(["key", "rotate", "--revoke"]);
  await expect.poll(() => before("GET", "/api/me").catch(String)).toContain("401");

  const replies = recordReplies(page);
  await page.getByRole("button", { name: "Create user" }).click();
  await expect.poll(() => replies).toContain("POST /api/users 201");
  expect(replies.filter((reply) => reply.startsWith("POST")).slice(0, 3)).toEqual([
    "POST /api/users 401",
    "POST /refresh-token 200",
    "POST /api/users 201",
  ]);
  const api = await postern.apiAs("ada");
  expect(await api("GET", '/api/events?filter={"kind":"user_created","userId":2}')).toHaveLength(1);
});

test("a write that gets 403 shows an error, keeps the session, and does not look saved", async ({
  page,
  postern,
}) => {
  await postern.addUser("ada", "admin");
  await postern.addUser("bo");
  await postern.addUser("root", "admin");
  await signIn(page, `${postern.url}/#/users/2`, "ada");
  await page.locator("input[name=name]").fill("Refused");
  const api = await postern.apiAs("root");
  await api("PUT", "/api/users/1", { role: "viewer" });

  const reply = page.waitForResponse((response) => response.request().method() === "PUT");
  await page.getByRole("button", { name: "Save" }).click();
  const { status, message } = await (await reply).json();
  expect(status).toBe(403);
  await expect(page.getByRole("alert")).toContainText([message]);
  await expect(page).toHaveURL(/#\/users\/2$/);
  await expect(page.getByText(/\b(saved|updated)\b/i)).toHaveCount(0);
  await expect(identity(page)).toContainText("ada");
  expect(await api("GET", "/api/users/2")).toMatchObject({ name: "" });
});
