import { type ChildProcess, execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { delimiter, join } from "node:path";

export const repository = join(import.meta.dirname, "../../..");

export function findProgram(names: string[], extraFolders: string[] = []) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), ...extraFolders];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Runs a program to its end and gives its output. A failure carries what it printed. */
export function run(
  program: string,
  args: string[],
  { stdin = "", ...options }: { stdin?: string; cwd?: string; env?: NodeJS.ProcessEnv } = {},
) {
  return new Promise<string>((resolve, reject) => {
    const child = execFile(program, args, { maxBuffer: 1 << 26, ...options }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
    // A program that reads nothing may have gone before its input is written.
    child.stdin?.on("error", () => {}).end(stdin);
  });
}

/** Collects a running program's output, and waits for a pattern in it. */
export function watchOutput(child: ChildProcess) {
  let text = "";
  let isClosed = false;
  let onChange = () => {};
  const add = (more: unknown) => {
    text += more;
    onChange();
  };
  child.stdout?.on("data", add);
  child.stderr?.on("data", add);
  child.on("error", add);
  child.on("close", () => {
    isClosed = true;
    onChange();
  });
  return {
    text: () => text,
    waitFor: (pattern: RegExp) =>
      new Promise<string>((resolve, reject) => {
        onChange = () => {
          const match = pattern.exec(text);
          if (match) resolve(match[1] ?? match[0]);
          else if (isClosed) reject(new Error(`${child.spawnfile} ended early:\n${text}`));
        };
        onChange();
      }),
  };
}

export async function end(child: ChildProcess, signal: NodeJS.Signals = "SIGTERM") {
  if (!child.pid || child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, "exit");
}

/** For a port that must be known before its program starts. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
