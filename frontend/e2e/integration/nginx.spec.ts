import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, freePort, skipWithout, test } from "../support/index.ts";
import { end, findProgram, watchOutput } from "../support/programs.ts";
import { blocksOfGuide } from "./guide.ts";

/** Runs nginx with the guide's own snippet, in front of a service that echoes what reaches it. */
async function startNginx(posternPort) {
  const program = findProgram(["nginx"], ["/usr/sbin"]) ?? skipWithout("nginx");
  const service = createServer(async (request, response) =>
    response.end(JSON.stringify({ ...request.headers, body: await text(request) })),
  ).listen(0, "127.0.0.1");
  await once(service, "listening");

  const snippet = await blocksOfGuide("Behind nginx", "nginx", posternPort);
  const folder = await mkdtemp(join(tmpdir(), "postern-nginx-"));
  // Started by root, nginx serves as nobody.
  await chmod(folder, 0o755);
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  await writeFile(
    join(folder, "nginx.conf"),
    `daemon off; pid nginx.pid; error_log stderr notice; events {}
     http {
       access_log off;
       ${temporary.map((name) => `${name}_temp_path ${name};`).join(" ")}
       server {
         listen 127.0.0.1:${port};
         ${snippet.replaceAll(":9000", `:${service.address().port}`)}
       }
     }`,
  );
  const child = spawn(program, ["-p", folder, "-c", "nginx.conf"]);
  await watchOutput(child).waitFor(/start worker process/);
  return {
    url: `http://127.0.0.1:${port}`,
    async dispose() {
      await end(child);
      service.close().closeAllConnections();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

test("the guide's nginx snippet admits live tokens alone, and names their user", async ({
  postern,
  own,
}) => {
  const nginx = await own(startNginx(postern.port));
  await postern.addUser("ada", "admin");
  await postern.addUser("zoë");
  const [admin, member] = [await postern.apiAs("ada"), await postern.apiAs("zoë")];
  const post = (path, token?) =>
    fetch(nginx.url + path, {
      method: "POST",
      body: "a body",
      headers: { "X-Auth-Role": "admin", ...(token && { Authorization: `Bearer ${token}` }) },
    });

  expect((await post("/app/")).status).toBe(401);
  expect(await (await post("/app/?role=nonsense", member.token)).json()).toMatchObject({
    "x-auth-user-id": "2",
    "x-auth-username": "zo%C3%AB",
    "x-auth-role": "member",
    body: "a body",
  });
  expect((await post("/app/admin/?role=member", member.token)).status).toBe(403);
  expect(await (await post("/app/admin/", admin.token)).json()).toMatchObject({
    "x-auth-username": "ada",
  });

  await admin("DELETE", "/api/users/2/sessions");
  expect((await post("/app/", member.token)).status).toBe(401);
  await postern.stop();
  expect((await post("/app/", admin.token)).status).toBe(500);
});
