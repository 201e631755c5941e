import { expect, openUsers, renewals, signIn, signOut, test } from "../support/index.ts";

test.use({ flags: "--token-ttl 2s" });

/** Everything that a script can read without asking the client or the server. */
const readable = (page) =>
  page.evaluate(async () => {
    const texts = [document.cookie, location.href, JSON.stringify(history.state)];
    texts.push(JSON.stringify([localStorage, sessionStorage]));
    const seen = new Set();
    const walk = (value) => {
      if (typeof value === "string") texts.push(value);
      if (Object(value) !== value || seen.has(value)) return;
      seen.add(value);
      for (const field of Object.values(Object.getOwnPropertyDescriptors(value))) walk(field.value);
    };
    walk(window);
    return {
      text: texts.join("\n"),
      stores: [await indexedDB.databases(), await caches.keys()].flat(),
    };
  });

test("no token is ever in storage, a readable cookie, a URL, a global or a tab message", async ({
  page,
  postern,
  context,
}) => {
  await context.addInitScript(() => {
    window.written = [];
    for (const [owner, name] of [
      [Storage.prototype, "setItem"],
      [BroadcastChannel.prototype, "postMessage"],
    ]) {
      const original = owner[name];
      owner[name] = function (...args) {
        window.written.push(JSON.stringify(args));
        return original.apply(this, args);
      };
    }
  });
  const urls = [];
  page.on("request", (request) => urls.push(request.url()));

  await postern.addUser("ada", "admin");
  await signIn(page, postern.url, "ada");
  await renewals(page, 2);
  await openUsers(page, "ada");
  const [cookie] = await context.cookies();
  const signedIn = await readable(page);
  await signOut(page);
  const signedOut = await readable(page);

  expect(cookie).toMatchObject({ httpOnly: true, sameSite: "Strict" });
  // The search does reach what was written.
  expect(signedOut.text).toContain('"message":"sign-out"');
  for (const text of [signedIn.text, signedOut.text, urls.join("\n")]) {
    expect(text).not.toMatch(/eyJ[\w-]+\.eyJ/);
    expect(text).not.toContain(cookie.value);
  }
  expect(signedIn.stores).toEqual([]);
});
