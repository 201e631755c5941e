// Starts a throwaway Postern, the Go service and the app, each on a free port.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer as createListener } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import react from "@vitejs/plugin-react";
import { createServer } from "vite";

const repository = join(import.meta.dirname, "..");
const exe = process.platform === "win32" ? ".exe" : "";
const binary = resolve(repository, process.env.POSTERN_TEST_BINARY || `bin/postern${exe}`);
const scratch = mkdtempSync(join(tmpdir(), "postern-example-"));
const children = [];

process.on("exit", () => {
  for (const child of children) child.kill();
  rmSync(scratch, { recursive: true, force: true });
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());

/** Starts a server and gives the URL that it announces. */
async function start(program, args) {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "inherit"] });
  children.push(child);
  child.on("error", (error) => {
    console.error(`${error.message}: "make example" builds what is needed.`);
    process.exit(1);
  });
  child.on("exit", (code) => process.exit(code ?? 1));
  for await (const line of createInterface(child.stdout)) {
    const url = /is running at (\S+)/.exec(line)?.[1];
    if (url) return url;
  }
  throw new Error(`${program} ended before it was ready.`);
}

// The two servers must be told the app's origin before the app can be told theirs.
async function freePort() {
  const listener = createListener().listen(0, "127.0.0.1");
  await once(listener, "listening");
  const { port } = listener.address();
  await once(listener.close(), "close");
  return port;
}

const serviceBinary = join(scratch, `service${exe}`);
// These are the settings of Postern's own build, whose compiled packages can then be reused.
execFileSync("go", ["build", "-trimpath", "-o", serviceBinary, "./examples/service"], {
  cwd: repository,
  env: { ...process.env, CGO_ENABLED: "0" },
});

const port = await freePort();
const app = `http://localhost:${port}`;
const anyPort = ["--addr", "127.0.0.1:0"];
const postern = await start(binary, [...anyPort, "--demo", "--no-open", "--allow-origin", app]);
const service = await start(serviceBinary, [...anyPort, "--postern", postern, "--app", app]);

process.env.VITE_POSTERN_URL = postern;
process.env.VITE_SERVICE_URL = service;
const vite = await createServer({
  configFile: false,
  root: join(import.meta.dirname, "app"),
  cacheDir: join(scratch, "vite"),
  logLevel: "warn",
  plugins: [react()],
  // An app of your own installs the package instead.
  resolve: { alias: { "postern-client": join(repository, "frontend/client/index.ts") } },
  server: { host: "127.0.0.1", port, strictPort: true },
});
await vite.listen();

const { demoAccounts } = await (await fetch(`${postern}/api/info`)).json();
console.log(`Postern: ${postern}\nService: ${service}\n`);
for (const { role, username, password } of demoAccounts) {
  console.log(`Sample ${role}: ${username} / ${password}`);
}
console.log(`\nThe example app is running at ${app} (Ctrl+C stops all three)`);
