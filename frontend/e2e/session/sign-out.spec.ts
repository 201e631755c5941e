import {
  expect,
  identity,
  loginForm,
  openTab,
  openUsers,
  recordReplies,
  signIn,
  signOut,
  submitLogin,
  test,
} from "../support/index.ts";

const sessionsOf = async (api, userId) => api("GET", `/api/sessions?filter={"userId":${userId}}`);

test.describe("with a refresh in flight", () => {
  test.use({ flags: "--token-ttl 3s --refresh-grace 0s" });

  test("its late reply signs nobody back in", async ({ page, proxied: { postern, proxy } }) => {
    await postern.addUser("ada");
    await signIn(page, proxy.url, "ada");
    let heal: () => void;
    const deliver = await new Promise<() => void>((resolve) => {
      heal = proxy.fail("/refresh-token", ({ forward }) => resolve(forward()));
    });
    const told = page.waitForResponse("**/logout");
    await signOut(page);
    await expect(loginForm(page)).toBeVisible();
    heal();
    deliver();
    await told;
    await expect(loginForm(page)).toBeVisible();

    const replies = recordReplies(page);
    await page.reload();
    await expect(loginForm(page)).toBeVisible();
    expect(replies).not.toContain("POST /refresh-token 200");
  });
});

test("a sign-out made offline holds after a reload, and then ends the session", async ({
  page,
  context,
  postern,
}) => {
  await postern.addUser("ada");
  await postern.addUser("root", "admin");
  const api = await postern.apiAs("root");
  await signIn(page, postern.url, "ada");
  await page.reload();
  await expect(identity(page)).toContainText("ada");

  await context.setOffline(true);
  await signOut(page);
  await expect(loginForm(page)).toBeVisible();
  // The tab closes first, so that only what it left behind can finish the job.
  await page.close();
  expect(await sessionsOf(api, 1)).toHaveLength(1);

  await context.setOffline(false);
  const replies = recordReplies(context);
  const later = await openTab(page, postern.url);
  await expect(loginForm(later)).toBeVisible();
  await expect.poll(() => sessionsOf(api, 1)).toEqual([]);
  await expect.poll(() => context.cookies()).toEqual([]);
  expect(replies).not.toContain("POST /refresh-token 200");
});

test("another tab delivers the sign-out of a tab that closed too soon", async ({
  page,
  proxied: { postern, proxy },
}) => {
  await postern.addUser("ada");
  await postern.addUser("root", "admin");
  const api = await postern.apiAs("root");
  await signIn(page, proxy.url, "ada");
  const other = await openTab(page, proxy.url);
  await expect(identity(other)).toContainText("ada");
  const heal = proxy.fail("/logout", ({ response }) => response.writeHead(503).end());
  await signOut(page);
  await expect(loginForm(other)).toBeVisible();
  await page.close();
  expect(await sessionsOf(api, 1)).toHaveLength(1);
  heal();
  await expect.poll(() => sessionsOf(api, 1)).toEqual([]);
});

test("a sign-out still owed does not end the session of the next sign-in", async ({
  page,
  proxied: { postern, proxy },
}) => {
  await postern.addUser("ada");
  await postern.addUser("bo");
  await signIn(page, proxy.url, "ada");
  const heal = proxy.fail("/logout", ({ response }) => response.writeHead(503).end());
  await signOut(page);
  await submitLogin(page, "bo");
  await expect(identity(page)).toContainText("bo");
  heal();
  await page.reload();
  await expect(identity(page)).toContainText("bo");
});

test("a session ended elsewhere gives one notice, and sign-in returns to the page", async ({
  page,
  postern,
}) => {
  await postern.addUser("ada", "admin");
  await postern.addUser("root", "admin");
  const api = await postern.apiAs("root");
  await signIn(page, `${postern.url}/#/users`, "ada");
  await expect(page.getByRole("table")).toContainText("root");
  await api("DELETE", "/api/users/1/sessions");

  const visited = [];
  page.on("framenavigated", (frame) => visited.push(new URL(frame.url()).hash));
  await page.evaluate(() => location.assign("#/users/2/show"));
  await expect(loginForm(page)).toBeVisible();
  await expect(page.getByRole("alert")).toHaveText([/session has ended/]);
  // It floats over the page, so it is legible only if opaque.
  await expect(page.getByRole("alert")).toHaveCSS("background-color", /^rgb\(/);
  // A new router stamps the entry that it starts on, which is reported as a visit.
  const route = visited.filter((hash, index) => hash !== visited[index - 1]);
  expect(route).toEqual(["#/users/2/show", "#/login"]);

  await submitLogin(page, "ada");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("root");
  await expect(page.getByText("session has ended")).toBeHidden();
});

test("a save that finds the session ended leads back to its form, even after a reload", async ({
  page,
  postern,
}) => {
  await postern.addUser("ada", "admin");
  await postern.addUser("root", "admin");
  await signIn(page, `${postern.url}/#/users/2`, "ada");
  await page.locator("input[name=name]").fill("Never saved");
  await (await postern.apiAs("root"))("DELETE", "/api/users/1/sessions");
  const entries = await page.evaluate(() => history.length);
  await page.getByRole("button", { name: "Save" }).click();
  await expect(loginForm(page)).toBeVisible();

  await page.reload();
  await submitLogin(page, "ada");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Edit root");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("the next user does not land on the page that the last one lost", async ({
  page,
  postern,
}) => {
  await postern.addUser("ada", "admin");
  await postern.addUser("bo", "admin");
  await signIn(page, `${postern.url}/#/sessions`, "ada");
  await (await postern.apiAs("bo"))("DELETE", "/api/users/1/sessions");
  await page.evaluate(() => location.assign("#/events"));
  await submitLogin(page, "bo");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Dashboard");
});

test("the back button shows nothing private after a sign-out", async ({ page, postern }) => {
  await postern.addUser("ada", "admin");
  await postern.addUser("bo-private");
  await signIn(page, `${postern.url}/#/users/2/show`, "ada");
  await openUsers(page, "bo-private");
  await signOut(page);
  await expect(loginForm(page)).toBeVisible();
  await page.goBack();
  await expect(page).toHaveURL(/#\/login$/);
  await expect(loginForm(page)).toBeVisible();
  expect(await page.content()).not.toContain("bo-private");
});
