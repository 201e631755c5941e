import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import {
  expect,
  openTab,
  PASSWORD,
  renewals,
  startPostern,
  startSite,
  test,
} from "../support/index.ts";

test("the published ra-in-memory-jwt signs in, renews on its timer and signs out", async ({
  page,
  own,
}) => {
  const source = await readFile(createRequire(import.meta.url).resolve("ra-in-memory-jwt"), "utf8");
  const app = await own(startSite({ "/library.js": source }));
  // The library renews five seconds before expiry.
  const postern = await own(startPostern(["--allow-origin", app.url, "--token-ttl", "7s"]));
  await postern.addUser("ada");

  const load = (tab) =>
    tab.evaluateHandle(async (url) => {
      // The library expects a bundler to define this.
      window.global = window;
      const { default: library } = await import("/library.js");
      library.setRefreshTokenEndpoint(`${url}/refresh-token`);
      return library;
    }, postern.url);
  const tokenOf = (library) => library.evaluate(({ getToken }) => getToken());
  const verify = async (token) =>
    (await fetch(`${postern.url}/verify`, { headers: { Authorization: `Bearer ${token}` } }))
      .status;

  await page.goto(app.url);
  const library = await load(page);
  const first = await library.evaluate(
    async ({ setToken }, [url, password]) => {
      const response = await fetch(`${url}/authenticate`, {
        method: "POST",
        credentials: "include",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify({ username: "ada", password }),
      });
      const { token, tokenExpiry } = await response.json();
      setToken(token, tokenExpiry);
      return token;
    },
    [postern.url, PASSWORD],
  );

  await renewals(page, 2);
  const renewed = await tokenOf(library);
  expect(renewed).not.toBe(first);
  expect(await verify(renewed)).toBe(200);

  const inOtherTab = await load(await openTab(page, app.url));
  expect(await inOtherTab.evaluate(({ getRefreshedToken }) => getRefreshedToken())).toBe(true);

  await library.evaluate(async ({ ereaseToken }, url) => {
    await fetch(`${url}/logout`, { credentials: "include" });
    ereaseToken();
  }, postern.url);
  await expect.poll(() => tokenOf(inOtherTab)).toBeNull();
  expect(await verify(renewed)).toBe(401);
  expect(await library.evaluate(({ getRefreshedToken }) => getRefreshedToken())).toBe(false);
});
