import {
  expect,
  identity,
  loginForm,
  openUsers,
  renewals,
  signIn,
  test,
} from "../support/index.ts";

const notice = (page) => page.getByRole("alert").filter({ hasText: "Reconnecting" });

const html = { "Content-Type": "text/html" };
const faults = {
  "a dropped connection": ({ response }) => response.destroy(),
  "429": ({ response }) => response.writeHead(429, { "Retry-After": "1" }).end(),
  "502": ({ response }) => response.writeHead(502, html).end("<h1>Bad gateway</h1>"),
  "a proxy's page": ({ response }) => response.writeHead(200, html).end("<h1>Guest network</h1>"),
  "no answer": () => {},
};

test.describe("with short tokens", () => {
  test.use({ flags: "--token-ttl 2s --refresh-grace 3s" });

  test("faults in a refresh show a notice, sign nobody out, and pass", async ({
    page,
    proxied: { postern, proxy },
  }) => {
    await postern.addUser("ada", "admin");
    await signIn(page, proxy.url, "ada");
    for (const [name, fault] of Object.entries(faults)) {
      await test.step(name, async () => {
        const heal = proxy.fail("/refresh-token", fault);
        await expect(notice(page)).toBeVisible();
        await expect(identity(page)).toContainText("ada");
        heal();
        await expect(notice(page)).toBeHidden();
      });
    }
    await openUsers(page, "ada");
  });

  test("a restart signs nobody out and keeps a half-filled form", async ({ page, postern }) => {
    await postern.addUser("ada", "admin");
    await postern.addUser("bo");
    await signIn(page, `${postern.url}/#/users/2`, "ada");
    await page.locator("input[name=name]").fill("Half typed");

    await postern.stop();
    await expect(notice(page)).toBeVisible();
    for (let tries = 0; tries < 2; tries++) await page.waitForEvent("requestfailed");
    await postern.start();
    await expect(notice(page)).toBeHidden();

    await expect(page.locator("input[name=name]")).toHaveValue("Half typed");
    await page.getByRole("button", { name: "Save" }).click();
    const api = await postern.apiAs("ada");
    await expect.poll(() => api("GET", "/api/users/2")).toMatchObject({ name: "Half typed" });
  });
});

test("a page loaded during an outage waits, and never shows the form", async ({
  page,
  proxied: { postern, proxy },
}) => {
  await postern.addUser("ada", "admin");
  await signIn(page, `${proxy.url}/#/users`, "ada");
  const heal = proxy.fail("/refresh-token", faults["502"]);
  await page.reload();
  await expect(notice(page)).toBeVisible();
  await expect(loginForm(page)).toBeHidden();
  heal();
  await expect(page.getByRole("table")).toContainText("ada");
});

test("a refresh that the server refuses for its address shows the remedy", async ({
  page,
  proxied: { proxy },
}) => {
  proxy.fail("/refresh-token", async ({ request, forward }) => {
    // As a proxy might that the server was not told of.
    request.headers.host = "admin.test";
    (await forward())();
  });
  await page.goto(proxy.url);
  await expect(notice(page)).toContainText("--public-url");
});

test("a list opened during an outage fills in by itself", async ({
  page,
  proxied: { postern, proxy },
}) => {
  await postern.addUser("ada", "admin");
  await signIn(page, proxy.url, "ada");
  const heals = ["/refresh-token", "/api/users"].map((path) => proxy.fail(path, faults["502"]));
  await page.evaluate(() => location.assign("#/users"));
  await expect(notice(page)).toBeVisible();
  for (const heal of heals) heal();
  await expect(page.getByRole("table")).toContainText("ada");
});

test("a list that gave up before the outage was known is read again after it", async ({
  page,
  proxied: { postern, proxy },
}) => {
  await postern.addUser("ada", "admin");
  await signIn(page, proxy.url, "ada");
  const held = [];
  const heals = [
    proxy.fail("/refresh-token", (exchange) => held.push(exchange)),
    proxy.fail("/api/users", faults["502"]),
  ];
  await page.evaluate(() => location.assign("#/users"));
  await expect(page.getByRole("button", { name: "Try again" })).toBeVisible();
  for (const heal of heals) heal();
  for (const exchange of held) faults["502"](exchange);
  await expect(page.getByRole("table")).toContainText("ada");
});

test.describe("with a rotation on every refresh", () => {
  test.use({ flags: "--token-ttl 2s --refresh-grace 0s" });

  test("replies lost after the server rotated do not cost the session", async ({
    page,
    proxied: { postern, proxy },
  }) => {
    await postern.addUser("ada", "admin");
    await signIn(page, proxy.url, "ada");
    proxy.log.length = 0;
    let lost = 0;
    const heal = proxy.fail("/refresh-token", async ({ forward, response }) => {
      await forward();
      response.destroy();
      lost++;
    });
    await expect.poll(() => lost).toBeGreaterThan(2);
    heal();
    await renewals(page, 2);
    await openUsers(page, "ada");
    expect(
      proxy.log.filter(({ path, status }) => path === "/refresh-token" && status !== 200),
    ).toEqual([]);
  });
});
