import { mkdtemp, rm, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, test } from "../support/index.ts";
import { binary, cleanEnv } from "../support/postern.ts";
import { repository, run } from "../support/programs.ts";
import { blocksOfGuide } from "./guide.ts";

test("the guide's commands and its jose sample work as pasted", async ({ postern }) => {
  const block = (heading, language) => blocksOfGuide(heading, language, postern.port);
  const folder = await mkdtemp(join(tmpdir(), "postern-guide-"));
  await symlink(binary, join(folder, "postern"));
  const env = {
    ...cleanEnv,
    POSTERN_DATA: postern.data,
    PATH: folder + delimiter + process.env.PATH,
  };
  const commands = `${await block("Ask Postern about a token", "sh")}\necho "token=$TOKEN"`;
  const output = await run("sh", ["-ec", commands], { env }).finally(() =>
    rm(folder, { recursive: true }),
  );
  expect(output).toMatch(/^X-Auth-Username: sample\r$/im);
  expect(output).toMatch(/^403$/m);

  const sample = await block("Verify tokens by JWKS", "js");
  const header = JSON.stringify(`Bearer ${/token=(\S+)/.exec(output)[1]}`);
  const stdin = `${sample}\nconsole.log((await identify(${header})).username);`;
  expect(await run(process.execPath, ["--input-type=module"], { cwd: repository, stdin })).toBe(
    "sample\n",
  );
});
