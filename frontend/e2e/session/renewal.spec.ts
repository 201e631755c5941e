import { setTimeout } from "node:timers/promises";
import {
  expect,
  identity,
  openBlankTab,
  openTab,
  openUsers,
  PASSWORD,
  recordReplies,
  renewals,
  signIn,
  test,
} from "../support/index.ts";

test("a reload on a deep link shows that page after one refresh, and never the form", async ({
  page,
  postern,
}) => {
  await postern.addUser("ada", "admin");
  await postern.addUser("bo");
  const link = `${postern.url}/#/users/2/show`;
  await signIn(page, link, "ada");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("bo");

  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector("input[name=password]"))
        document.documentElement.dataset.form = "";
    }).observe(document, { childList: true, subtree: true });
  });
  const replies = recordReplies(page);
  await page.reload();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("bo");

  await expect(page).toHaveURL(link);
  await expect(page.locator("html")).not.toHaveAttribute("data-form");
  expect(replies.filter((reply) => /refresh-token| 401/.test(reply))).toEqual([
    "POST /refresh-token 200",
  ]);
});

const signInWithoutPage = (context, url) =>
  context.request.post(`${url}/authenticate`, { data: { username: "ada", password: PASSWORD } });

test("calls that start with no token all wait for one refresh", async ({ context, postern }) => {
  await postern.addUser("ada");
  await signInWithoutPage(context, postern.url);
  const page = await openBlankTab(context, postern.url);
  const replies = recordReplies(page);
  await page.evaluate(async () => {
    const { default: client } = await import("/client.js");
    await Promise.all(Array.from({ length: 20 }, () => client.httpClient("/api/me")));
  });
  await expect
    .poll(() => replies.filter((reply) => /refresh-token|api/.test(reply)))
    .toEqual(["POST /refresh-token 200", ...Array(20).fill("GET /api/me 200")]);
});

test.describe("with two-second tokens", () => {
  test.use({ flags: "--token-ttl 2s --refresh-grace 3s" });

  test("a session outlives several tokens and a rotation, without a storm", async ({
    page,
    postern,
    context,
  }) => {
    await postern.addUser("ada", "admin");
    await signIn(page, postern.url, "ada");
    const [first] = await context.cookies();
    const started = Date.now();
    await renewals(page, 6);
    // Renewals are a second apart. A slow machine only lengthens this.
    expect(Date.now() - started).toBeGreaterThan(3000);
    expect((await context.cookies())[0].value).not.toBe(first.value);
    await openUsers(page, "ada");
  });
});

const ten = (open) => Promise.all(Array.from({ length: 10 }, open));

test("ten tabs that open at once are all signed in", async ({ page, postern, context }) => {
  await postern.addUser("ada");
  await signInWithoutPage(context, postern.url);
  const tabs = await ten(() => openTab(page, `${postern.url}/#/inspector`));
  for (const tab of tabs) await expect(identity(tab)).toHaveText("ada", { timeout: 60_000 });
});

for (const [safeguard, grace, hasLocks] of [
  ["Web Locks alone", "0s", true],
  ["the server's grace alone", "4s", false],
]) {
  test.describe(`with ${safeguard}`, () => {
    test.use({ flags: `--refresh-grace ${grace}` });

    test("ten tabs that renew at once, across rotations, all stay signed in", async ({
      postern,
      context,
    }) => {
      if (!hasLocks) await context.addInitScript(() => delete Navigator.prototype.locks);
      await postern.addUser("ada");
      await signInWithoutPage(context, postern.url);
      const tabs = await ten(() => openBlankTab(context, postern.url));
      const renew = async () => {
        const { default: client } = await import("/client.js");
        await client.getRefreshedToken();
        await client.ready();
        return client.getStatus();
      };
      const cookies = new Set();
      while (cookies.size < (hasLocks ? 5 : 2)) {
        const statuses = await Promise.all(tabs.map((tab) => tab.evaluate(renew)));
        expect(statuses).toEqual(Array(10).fill("signed-in"));
        cookies.add((await context.cookies())[0].value);
      }
      expect(await tabs[0].evaluate(renew)).toBe("signed-in");
    });
  });
}

test("tabs in a slow queue for the lock wait their turn", async ({
  context,
  proxied: { postern, proxy },
}) => {
  await postern.addUser("ada");
  await signInWithoutPage(context, proxy.url);
  const tabs = await ten(() => openBlankTab(context, proxy.url));
  const overlaps = [];
  let underWay = 0;
  // Together the ten take longer than a tab waits for a frozen one.
  proxy.fail("/refresh-token", async ({ forward }) => {
    overlaps.push(underWay++);
    const [deliver] = await Promise.all([forward(), setTimeout(400)]);
    underWay--;
    deliver();
  });
  await Promise.all(
    tabs.map((tab) => tab.evaluate(async () => (await import("/client.js")).default.ready())),
  );
  expect(overlaps).toEqual(Array(10).fill(0));
});

test("a tab that slept past expiry renews before its next request", async ({ page, postern }) => {
  await postern.addUser("ada", "admin");
  await signIn(page, `${postern.url}/#/inspector`, "ada");
  await expect(identity(page)).toContainText("ada");
  const replies = recordReplies(page);
  // The wall clock jumps and no timer fires, as after sleep.
  await page.evaluate(() => {
    const now = Date.now;
    Date.now = () => now() + 3 * 3_600_000;
  });
  await openUsers(page, "ada");
  expect(replies.filter((reply) => /refresh-token|api\/users/.test(reply)).slice(0, 2)).toEqual([
    "POST /refresh-token 200",
    "GET /api/users 200",
  ]);
});
