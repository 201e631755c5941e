import { describe, expect, test, vi } from "vitest";
import { hang, json, offline, openTab, page, pass } from "./testing/tab.ts";

const HOUR = 3_600_000;

test("callers with no token share one refresh", async () => {
  const { client, server, call, refreshes } = openTab();
  const waits = [client.waitForTokenRefresh(), client.getRefreshedToken(), client.ready()];
  await Promise.all([call(), call(), call()]);
  expect(await Promise.all(waits)).toEqual([true, true, true]);
  expect(refreshes()).toBe(1);
  const sent = server.sent("/api/things").map((request) => request.headers.get("Authorization"));
  expect(sent).toEqual(Array(3).fill(`Bearer ${client.getToken()}`));
});

test("the token is renewed before it expires", async () => {
  const { client } = openTab({ tokenExpiry: 60 });
  await client.ready();
  for (let second = 0; second < 300; second++) {
    await pass(1000);
    expect(client.getTimeLeft()).toBeGreaterThan(10);
  }
});

test.each([
  [1, 20],
  [2, 10],
  [5, 2],
])("a %i-second token is renewed %i times in ten seconds", async (tokenExpiry, renewals) => {
  const { client, refreshes } = openTab({ tokenExpiry });
  await client.ready();
  await pass(10_000);
  expect(refreshes()).toBe(1 + renewals);
});

test("a 30-day token does not overflow the timer", async () => {
  const { client, refreshes } = openTab({ tokenExpiry: 30 * 86_400 });
  await client.ready();
  await pass(24 * 24 * HOUR);
  expect(refreshes()).toBe(1);
  await pass(6 * 24 * HOUR);
  expect(refreshes()).toBe(2);
});

test("after sleeping past expiry, a request waits for a new token", async () => {
  const { client, server, call } = openTab();
  await client.ready();
  const stale = client.getToken();
  vi.setSystemTime(Date.now() + 8 * HOUR);
  await call();
  expect(client.getToken()).not.toBe(stale);
  expect(server.sent("/api/things").map(({ headers }) => headers.get("Authorization"))).toEqual([
    `Bearer ${client.getToken()}`,
  ]);
});

test("a throttled timer and a clock set back do not keep an expired token in use", async () => {
  const { client, call, refreshes } = openTab();
  await client.ready();
  vi.clearAllTimers();
  vi.setSystemTime(Date.now() - 5 * HOUR);
  await pass(301_000);
  await call();
  expect(refreshes()).toBe(2);
});

test.each([-7, 7])("a clock %i hours from the token's expiry has no effect", async (hours) => {
  const { client, server, refreshes } = openTab();
  const exp = (Date.now() + hours * HOUR) / 1000;
  const token = `h.${btoa(JSON.stringify({ sub: "1", exp }))}.s`;
  server.routes["/refresh-token"] = () => json({ token, tokenExpiry: 300 });
  await client.ready();
  expect(client.getTimeLeft()).toBe(300);
  await pass(280_000);
  expect(refreshes()).toBe(2);
});

describe.each([
  ["a network error", offline],
  ["429", () => json({}, 429)],
  ["500", () => json({}, 500)],
  ["a proxy's 502", () => page(502)],
  ["a proxy's page with status 200", () => page(200)],
  ["a proxy's page with status 401", () => page(401)],
  ["a proxy's password prompt", () => json({}, 401, { "WWW-Authenticate": 'Basic realm="x"' })],
  ["a reply with no lifetime", () => json({ token: "t" })],
  ["no answer", hang],
])("a refresh that meets %s", (_, fault) => {
  test("signs nobody out, backs off, and recovers alone", async () => {
    const { client, server, types, refreshes, storage } = openTab({ tokenExpiry: 2 });
    await client.ready();
    server.routes["/refresh-token"] = fault;
    await pass(60_000);
    expect(client.getStatus()).toBe("signed-in");
    expect(client.isReconnecting()).toBe(true);
    expect(refreshes()).toBeGreaterThan(4);
    expect(refreshes()).toBeLessThan(16);

    server.routes = {};
    await pass(30_000);
    expect(client.isReconnecting()).toBe(false);
    expect(types()).toContain("recovered");
    expect(types()).not.toContain("signed-out");
    expect(storage.size).toBe(0);
  });
});

test("Retry-After sets the pace, and waiting calls do not hurry it", async () => {
  const { server, call, refreshes } = openTab();
  server.routes["/refresh-token"] = () => json({}, 503, { "Retry-After": "12" });
  const calls = [call()];
  await pass(5000);
  calls.push(call());
  server.routes = {};
  await pass(6999);
  expect(refreshes()).toBe(1);
  await pass(1);
  expect(await Promise.all(calls)).toMatchObject([{ status: 200 }, { status: 200 }]);
});

test("coming back online retries at once", async () => {
  const { client, server, fire } = openTab();
  server.routes["/refresh-token"] = offline;
  await client.getRefreshedToken();
  server.routes = {};
  fire("online");
  await pass();
  expect(client.getStatus()).toBe("signed-in");
});

test("a refresh is given up before the server's grace runs out", async () => {
  const { client, server } = openTab({ refreshGrace: 3 });
  await client.ready();
  server.routes["/refresh-token"] = hang;
  const renewal = client.getRefreshedToken();
  await pass(2900);
  expect(server.sent("/refresh-token")[1].signal.aborted).toBe(true);
  expect(await renewal).toBe(false);
});

test("a link slower than the grace gets a token in the end, and keeps getting them", async () => {
  const { client, server } = openTab({ refreshGrace: 1 });
  await client.ready();
  server.routes["/refresh-token"] = (request) =>
    Promise.race([
      hang(request),
      new Promise((done) => setTimeout(done, 2500)).then(server.session),
    ]);
  const first = client.getRefreshedToken();
  await pass(15_000);
  expect(await first).toBe(false);
  expect(client.isReconnecting()).toBe(false);
  const next = client.getRefreshedToken();
  await pass(2500);
  expect(await next).toBe(true);

  // One quick reply brings the deadline back within the grace.
  server.routes = {};
  await client.getRefreshedToken();
  server.routes["/refresh-token"] = hang;
  client.getRefreshedToken();
  await pass(900);
  expect(client.isReconnecting()).toBe(true);
});

test("a 401 ends the session once, and nothing asks again", async () => {
  const { client, server, events, refreshes, posted } = openTab();
  await client.ready();
  server.user = undefined;
  await pass(HOUR);
  expect(await client.waitForTokenRefresh()).toBe(false);
  expect(events.filter(({ type }) => type === "signed-out")).toEqual([
    { type: "signed-out", reason: "ended" },
  ]);
  expect(posted).toMatchObject([{ message: "session-ended" }]);
  expect(refreshes()).toBe(2);
});

test("a listener may call the API, and one that throws stops no other", async () => {
  const { client, call } = openTab();
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const unsubscribe = client.subscribe(() => {
    unsubscribe();
    throw new Error("a faulty listener");
  });
  const reply = new Promise((resolve) =>
    client.subscribe(({ type }) => type === "signed-in" && resolve(call())),
  );
  await client.ready();
  expect(await reply).toMatchObject({ status: 200 });
  expect(logged).toHaveBeenCalledOnce();
  logged.mockRestore();
});

test("claims are read as UTF-8, and a token that is no JWT has none", async () => {
  const { client, server } = openTab();
  server.user = "Åsa 山田 ???>>>";
  await client.ready();
  expect(client.getClaims().username).toBe(server.user);
  client.setToken("opaque", 60);
  expect([client.getToken(), client.getClaims()]).toEqual(["opaque", null]);
  expect(() => client.setToken("opaque", undefined)).toThrow(/life in seconds/);
});
