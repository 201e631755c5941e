import { spawn } from "node:child_process";
import { expect, loginForm, openTab, submitLogin, test } from "../support/index.ts";
import { binary, cleanEnv } from "../support/postern.ts";
import { end, repository, watchOutput } from "../support/programs.ts";

async function startExample() {
  const env = { ...cleanEnv, POSTERN_TEST_BINARY: binary };
  const child = spawn(process.execPath, ["examples/start.js"], { cwd: repository, env });
  return { output: watchOutput(child), dispose: () => end(child) };
}

test("the example app signs in, calls its service, and signs both its tabs out", async ({
  page,
  own,
}) => {
  // It compiles the service and bundles react-admin first.
  test.slow();
  const { output } = await own(startExample());
  const url = await output.waitFor(/The example app is running at (\S+) /);
  const [, username, password] = /Sample member: (\S+) \/ (.+)/.exec(output.text());

  await page.goto(`${url}/#/notes/create`);
  await submitLogin(page, username, password);
  await page.getByRole("textbox", { name: "Text" }).fill("Buy oat milk");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("row", { name: `Buy oat milk ${username}` })).toBeVisible();

  const other = await openTab(page, `${url}/#/notes`);
  await expect(other.getByText("Buy oat milk")).toBeVisible();
  await page.getByRole("button", { name: "Profile" }).click();
  await page.getByRole("menuitem", { name: "Logout" }).click();
  await expect(loginForm(page)).toBeVisible();
  await expect(loginForm(other)).toBeVisible();
  await expect(other.getByText("Buy oat milk")).toBeHidden();

  await submitLogin(page, username, password);
  await expect(other.getByText("Buy oat milk")).toBeVisible();
  await page.reload();
  await expect(page.getByText("Buy oat milk")).toBeVisible();
});
