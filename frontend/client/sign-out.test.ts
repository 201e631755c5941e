import { expect, test, vi } from "vitest";
import { json, offline, openTab, page, pass } from "./testing/tab.ts";

const credentials = { username: "bo", password: "p" };

test("signing out drops the token and its timer, and tells the server and the other tabs", async () => {
  const { client, server, storage, posted } = openTab();
  await client.ready();
  const done = client.signOut();
  expect([client.getToken(), client.getClaims()]).toEqual([null, null]);
  await done;
  expect(server.user).toBeUndefined();
  expect(posted).toEqual([{ message: "sign-out", id: storage.get("ra-logout") }]);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ["signOut", (tab) => tab.client.signOut()],
  ["ereaseToken", (tab) => tab.client.ereaseToken()],
  ["another tab", (tab) => tab.hear("sign-out")],
  ["the ra-logout event", (tab) => tab.fire("storage", { key: "ra-logout", newValue: "17" })],
])("a refresh in flight does not undo a sign-out by %s", async (_, signOut) => {
  const tab = openTab();
  await tab.client.ready();
  const release = tab.holdReply("/refresh-token");
  const renewal = tab.client.getRefreshedToken();
  await pass();
  signOut(tab);
  release();
  expect(await renewal).toBe(false);
  await pass(3_600_000);
  expect(tab.client.getToken()).toBeNull();
  expect(tab.refreshes()).toBe(2);
});

test.each([
  ["a network error", offline],
  ["a 503", () => json({}, 503)],
  ["a captive portal", () => page(200)],
])("a sign-out that meets %s holds, and reaches the server later", async (_, fault) => {
  const { client, server } = openTab();
  await client.ready();
  server.routes["/logout"] = fault;
  await client.signOut();
  expect(await client.getRefreshedToken()).toBe(false);
  await pass(30_000);
  expect(server.user).toBe("ada");
  server.routes = {};
  await pass(8000);
  expect(server.user).toBeUndefined();
  expect(vi.getTimerCount()).toBe(0);
});

test("a sign-out still owed does not end the next session", async () => {
  const { client, server } = openTab();
  server.routes["/logout"] = offline;
  await client.signOut();
  server.routes = {};
  await client.signIn(credentials);
  await pass(60_000);
  expect(server.user).toBe("bo");
});

test("a sign-in waits for the sign-out before it, whose reply would clear the new cookie", async () => {
  const { client, server, holdReply } = openTab();
  const release = holdReply("/logout");
  client.signOut();
  const signIn = client.signIn(credentials);
  await pass(1000);
  expect(server.sent("/authenticate")).toEqual([]);
  release();
  await signIn;
  expect(client.getClaims().sub).toBe("bo");
});

test("a sign-in in flight does not undo a sign-out", async () => {
  const { client, server, holdReply } = openTab();
  const release = holdReply("/authenticate");
  const signIn = client.signIn(credentials).catch((error) => error.code);
  await pass();
  const signOut = client.signOut();
  release();
  await signOut;
  expect(await signIn).toBe("session_changed");
  expect([client.getToken(), server.user]).toEqual([null, undefined]);
});

test("the second copy of a sign-out does not undo the sign-in that followed", async () => {
  const { client, hear, fire } = openTab();
  await client.ready();
  hear("sign-out", "1.5");
  hear("sign-in");
  await pass();
  fire("storage", { key: "ra-logout", newValue: "1.5" });
  expect(client.getStatus()).toBe("signed-in");
});

test("another tab's sign-in replaces the user, whatever an older refresh says", async () => {
  const { client, server, events, hear, holdReply } = openTab();
  await client.ready();
  const release = holdReply("/refresh-token");
  client.getRefreshedToken();
  await pass();
  server.user = "bo";
  hear("sign-in");
  expect(client.getToken()).toBeNull();
  release();
  await pass();
  expect(client.getClaims().sub).toBe("bo");
  expect(events.at(-1)).toEqual({ type: "user-changed", cause: "tab" });
});

test("news of an ended session is checked with the server, not believed", async () => {
  const { client, hear, refreshes } = openTab();
  await client.ready();
  hear("session-ended");
  await pass();
  expect([client.getStatus(), refreshes()]).toEqual(["signed-in", 2]);
});

test("an anonymous tab tells the others nothing", async () => {
  const { client, server, storage, posted } = openTab();
  server.user = undefined;
  expect(await client.ready()).toBe(false);
  expect([storage.size, posted]).toEqual([0, []]);
});

test("setLogoutEventName changes the key that is sent and heard", async () => {
  const { client, storage, fire } = openTab();
  client.setLogoutEventName("bye");
  await client.ready();
  fire("storage", { key: "ra-logout", newValue: "1" });
  fire("storage", { key: "bye", newValue: null });
  expect(client.getStatus()).toBe("signed-in");
  fire("storage", { key: "bye", newValue: "1" });
  expect(client.getStatus()).toBe("signed-out");
  client.eraseToken();
  expect([...storage.keys()]).toEqual(["bye"]);
});

test("setRefreshTokenEndpoint moves the other routes along", async () => {
  const { client, server } = openTab();
  client.setRefreshTokenEndpoint("http://localhost:9/auth/refresh-token");
  await client.getRefreshedToken();
  await client.signOut();
  expect(server.requests.map(({ url }) => url)).toEqual([
    "http://localhost:9/auth/refresh-token",
    "http://localhost:9/auth/logout",
  ]);
});

test("a sign-out during an outage stops the retries, and claims no recovery", async () => {
  const { client, server, types, refreshes } = openTab();
  await client.ready();
  server.routes["/refresh-token"] = offline;
  await client.getRefreshedToken();
  await client.signOut();
  await pass(60_000);
  expect([client.isReconnecting(), refreshes()]).toEqual([false, 2]);
  expect(types()).not.toContain("recovered");
});
