import { type ChildProcess, spawn } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { end, repository, run, watchOutput } from "./programs.ts";

export const PASSWORD = "plinth-ocelot-93-marmalade";

export const binary = resolve(repository, process.env.POSTERN_TEST_BINARY || "bin/postern");

// The developer's own settings must not reach a test's server.
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith("POSTERN_")),
);

export type Postern = Awaited<ReturnType<typeof startPostern>>;

/** Starts the built binary on a free loopback port, with a data folder of its own. */
export async function startPostern(flags: string[] = [], settings: Record<string, string> = {}) {
  const scratch = await mkdtemp(join(tmpdir(), "postern-e2e-"));
  const data = await mkdtemp(join(scratch, "data-"));
  // A killed server cannot remove its temporary files, so they go where dispose finds them.
  const own = { TMPDIR: scratch, POSTERN_DATA: data, POSTERN_BCRYPT_COST: "10" };
  const env = { ...cleanEnv, ...own, ...settings };
  let child: ChildProcess;
  let output: ReturnType<typeof watchOutput>;
  let port = Number(settings.POSTERN_ADDR?.split(":")[1] ?? 0);

  async function start(startFlags = flags) {
    child = spawn(binary, ["--no-open", "--addr", `127.0.0.1:${port}`, ...startFlags], { env });
    output = watchOutput(child);
    const announced = await output.waitFor(/Postern is running at (\S+)\s/);
    port ||= Number(new URL(announced).port);
  }
  await start();
  const url = `http://localhost:${port}`;

  /** Runs a command of the binary on this server's data. */
  const command = (args: string[], stdin?: string) => run(binary, args, { env, stdin });

  async function send(method: string, path: string, body?: unknown, token?: string) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        "Content-Type": "application/json",
        ...(token && { Authorization: `Bearer ${token}` }),
      },
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
    return JSON.parse(text);
  }

  return {
    url,
    port,
    data,
    command,
    start,
    output: () => output.text(),
    setupLink: () => output.waitFor(/(http\S+\/#\/setup\?token=\S+)\s/),
    stop: () => end(child),
    kill: () => end(child, "SIGKILL"),

    async addUser(username: string, role = "member", ...more: string[]) {
      await command(
        ["user", "add", username, "--role", role, "--password-stdin", ...more],
        PASSWORD,
      );
    },

    /** Signs in outside the browser. The function it gives calls the API, and throws on a refusal. */
    async apiAs(username: string, password = PASSWORD) {
      const { token } = await send("POST", "/authenticate", { username, password });
      const call = (method: string, path: string, body?: unknown) =>
        send(method, path, body, token);
      return Object.assign(call, { token });
    },

    async dispose() {
      await end(child, "SIGKILL");
      await rm(scratch, { recursive: true, force: true });
    },
  };
}
