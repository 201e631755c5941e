import { createLocalJWKSet, createRemoteJWKSet, decodeProtectedHeader, jwtVerify } from "jose";
import { expect, openUsers, PASSWORD, recordReplies, signIn, test } from "../support/index.ts";

const keysUrl = (postern) => new URL("/.well-known/jwks.json", postern.url);
const published = async (postern) => (await fetch(keysUrl(postern))).json();
const keyId = (token) => decodeProtectedHeader(token).kid;

async function verify(postern, token, keys) {
  const expected = {
    issuer: postern.url,
    audience: "postern",
    typ: "at+jwt",
    algorithms: ["ES256"],
  };
  return (await jwtVerify(token, keys, expected)).payload;
}

test("jose verifies every token across a rotation, from a set cached at its start", async ({
  postern,
  request,
}) => {
  // A new key signs only once the published set has had a minute to leave caches.
  test.slow();
  await postern.addUser("ada", "viewer");
  await request.post(`${postern.url}/authenticate`, {
    data: { username: "ada", password: PASSWORD },
  });
  const refresh = async () =>
    (await (await request.post(`${postern.url}/refresh-token`)).json()).token;
  const old = await refresh();

  await postern.command(["key", "rotate"]);
  await expect.poll(async () => (await published(postern)).keys.length).toBe(2);
  const cached = createLocalJWKSet(await published(postern));
  expect(keyId(await refresh())).toBe(keyId(old));

  await expect.poll(async () => keyId(await refresh()), { timeout: 120_000 }).not.toBe(keyId(old));
  const user = { sub: "1", username: "ada", role: "viewer", amr: ["pwd"] };
  expect(await verify(postern, await refresh(), cached)).toMatchObject(user);
  expect(await verify(postern, old, createRemoteJWKSet(keysUrl(postern)))).toMatchObject(user);
});

test("after a revocation jose refuses the old key, and the browser recovers", async ({
  page,
  postern,
}) => {
  await postern.addUser("ada", "admin");
  await signIn(page, `${postern.url}/#/inspector`, "ada");
  const keys = createRemoteJWKSet(keysUrl(postern), { cooldownDuration: 0 });
  const { token: old } = await postern.apiAs("ada");
  await verify(postern, old, keys);

  await postern.command(["key", "rotate", "--revoke"]);
  await expect
    .poll(async () => (await published(postern)).keys.map(({ kid }) => kid))
    .not.toContain(keyId(old));

  const replies = recordReplies(page);
  const renewal = page.waitForResponse("**/refresh-token");
  await openUsers(page, "ada");
  expect(replies.filter((reply) => reply.includes("refresh"))).toEqual(["POST /refresh-token 200"]);
  const { token } = await (await renewal).json();
  expect(await verify(postern, token, keys)).toMatchObject({ username: "ada" });
  await expect(verify(postern, old, keys)).rejects.toMatchObject({
    code: "ERR_JWKS_NO_MATCHING_KEY",
  });
});
